# Just enough of CMocka for libetmax's tests, on a POSIX system.
project('cmocka', 'c', version: '1.1.5', default_options: ['c_std=gnu99', 'warning_level=0', 'werror=false'])

features = []
foreach name : [
  'CLOCK_REALTIME',
  'GCC_THREAD_LOCAL_STORAGE',
  'INTTYPES_H',
  'SIGLONGJMP',
  'SIGNAL_H',
  'STRINGS_H',
  'STRSIGNAL',
  'STRUCT_TIMESPEC',
]
  features += '-DHAVE_' + name
endforeach

include = include_directories('include', is_system: true)
cmocka_dep = declare_dependency(
  link_with: static_library('cmocka', 'src/cmocka.c', c_args: features, include_directories: include),
  include_directories: include,
)
