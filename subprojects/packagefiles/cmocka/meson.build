# Just enough of CMocka for libetmax's tests, on POSIX or with MinGW.
project('cmocka', 'c', version: '1.1.5', default_options: ['c_std=gnu99', 'warning_level=0', 'werror=false'])

names = ['GCC_THREAD_LOCAL_STORAGE', 'INTTYPES_H', 'SIGNAL_H', 'STRINGS_H']
if host_machine.system() != 'windows'
  names += ['CLOCK_REALTIME', 'SIGLONGJMP', 'STRSIGNAL', 'STRUCT_TIMESPEC']
endif
features = []
foreach name : names
  features += '-DHAVE_' + name
endforeach

include = include_directories('include', is_system: true)
cmocka_dep = declare_dependency(
  link_with: static_library('cmocka', 'src/cmocka.c', c_args: features, include_directories: include),
  include_directories: include,
)
