common_sources = files(
  'common/cli.c',
  'common/values.c',
)
solve_sources = files(
  'solve/main.c',
  'solve/options.c',
  'solve/problem.c',
  'solve/search.c',
  'solve/terminal.c',
)
install_man('../docs/etmax-generate.1', '../docs/etmax-solve.1')

cli = declare_dependency(
  link_with: static_library('cli', common_sources, include_directories: public_include),
  dependencies: internal_dep,
)
examples = {
  'solve': executable('etmax-solve', solve_sources, dependencies: cli, install: true),
  'generate': executable('etmax-generate', 'generate.c', dependencies: cli, install: true),
  'experiment': executable('etmax-experiment', 'experiment.c', dependencies: cli),
  'minimal': executable('etmax-minimal', 'minimal.c', dependencies: etmax_dep),
}

if threads.found() and add_languages('cpp', native: false, required: false)
  reschedule = executable(
    'etmax-reschedule',
    'reschedule.cpp',
    dependencies: etmax_dep,
    override_options: 'cpp_std=c++11',
  )
  examples += {'reschedule': reschedule}
endif
