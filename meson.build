project(
  'libetmax',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3', 'default_library=both'],
)

cc = meson.get_compiler('c')
threads = dependency('threads', required: get_option('threads'))
add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  '-DETMAX_THREADS=@0@'.format(threads.found().to_int()),
  cc.get_supported_arguments('-Wconversion', '-Wshadow', '-Wvla', '-Wstrict-prototypes', '-Wmissing-prototypes'),
  language: 'c',
)

public_include = include_directories('include')
private_include = include_directories('lib')

sources = run_command('find', 'lib', '-name', '*.c', check: true).stdout().split()
internal = static_library('etmax-internal', sources, include_directories: [public_include, private_include], dependencies: threads)
etmax_dep = declare_dependency(link_whole: internal, include_directories: public_include, dependencies: threads)
internal_dep = declare_dependency(dependencies: etmax_dep, include_directories: private_include)

if import('fs').exists('examples/meson.build')
  subdir('examples')
endif

support = static_library('support', run_command('find', 'tests/support', '-name', '*.c', check: true).stdout().split(), dependencies: [internal_dep, dependency('cmocka')], include_directories: 'tests')
foreach source : run_command('find', 'tests', '-name', 'test_*.c', check: true).stdout().split()
  name = source.split('.')[0].replace('tests/', '').underscorify()
  test(name, executable(name, source, link_with: support, dependencies: [internal_dep, dependency('cmocka')], include_directories: 'tests', build_by_default: false), timeout: 120)
endforeach
