# BEGIN pattern
support_sources = files(run_command('sh', '-c', 'ls support/*.c | grep -v /test_', check: true).stdout().split())
unit_tests = run_command('sh', '-c', 'find * -name "test_*.c" | sort', check: true).stdout().split()
# END pattern

white_box = declare_dependency(
  include_directories: [private_include, include_directories('.')],
  dependencies: [internal_dep, cmocka, dependency('threads')],
)
support = static_library(
  'support',
  support_sources,
  dependencies: white_box.partial_dependency(compile_args: true, includes: true),
  build_by_default: false,
)
test_dep = declare_dependency(link_with: support, dependencies: white_box)

# The linker sends the library's allocations and new threads through faults/inject.c.
inject = static_library(
  'inject',
  'faults/inject.c',
  include_directories: public_include,
  build_by_default: false,
)
faults_dep = declare_dependency(
  link_whole: inject,
  link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free,--wrap=pthread_create',
  dependencies: test_dep,
)

# A locale with a decimal comma, made here so that the system needs none.
locales = []
test_environment = environment()
localedef = find_program('localedef', required: false)
if localedef.found() and import('fs').exists('/usr/share/i18n/locales/tr_TR')
  locales += custom_target(
    output: 'tr_TR.ISO-8859-9',
    command: [localedef, '-i', 'tr_TR', '-f', 'ISO-8859-9', '@OUTPUT@'],
  )
  test_environment.set('LOCPATH', meson.current_build_dir())
endif

test_settings = {'timeout': 300, 'env': test_environment, 'depends': locales}
test_programs = locales

shell = find_program('sh')
subdir('docs')
foreach name, program : with_examples ? examples : {}
  script = files('cli' / name + '.sh')
  test('cli_' + name, shell, args: [script, program], depends: examples['solve'], suite: 'cli', timeout: 300)
endforeach
