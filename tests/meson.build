support_sources = files(
  'support/check.c',
  'support/exhaustive.c',
  'support/folder.c',
  'support/known.c',
  'support/known_general.c',
  'support/known_two_machine.c',
  'support/odd_shop.c',
  'support/orders.c',
  'support/planted.c',
  'support/planted_segment.c',
  'support/reading.c',
  'support/rig.c',
  'support/settings.c',
  'support/shop.c',
  'support/workload.c',
)
unit_tests = [
  'bnb/test_carlier.c',
  'bnb/test_contradictions.c',
  'bnb/test_coverage.c',
  'bnb/test_deadlines.c',
  'bnb/test_general.c',
  'bnb/test_general_questions.c',
  'bnb/test_idle_profile.c',
  'bnb/test_invariance.c',
  'bnb/test_kernels.c',
  'bnb/test_known_schedules.c',
  'bnb/test_live.c',
  'bnb/test_paper.c',
  'bnb/test_planted_cores.c',
  'bnb/test_planted_cuts.c',
  'bnb/test_planted_segments.c',
  'bnb/test_releases.c',
  'bnb/test_single.c',
  'bnb/test_six_jobs.c',
  'bnb/test_soak.c',
  'bnb/test_solver.c',
  'bnb/test_two_machine.c',
  'bnb/test_two_machine_procedures.c',
  'bnb/test_walk.c',
  'bounds/test_families.c',
  'bounds/test_preemptive.c',
  'bounds/test_published.c',
  'bounds/test_slide.c',
  'dominance/test_general_table.c',
  'dominance/test_neighbours.c',
  'faults/test_cancel.c',
  'faults/test_io_allocation.c',
  'faults/test_memory_limit.c',
  'faults/test_model_allocation.c',
  'faults/test_overflow.c',
  'faults/test_polish_faults.c',
  'faults/test_solve_allocation.c',
  'faults/test_stack.c',
  'faults/test_threads.c',
  'heuristics/test_any_machines.c',
  'heuristics/test_insertion.c',
  'heuristics/test_polish.c',
  'heuristics/test_published.c',
  'io/test_benchmark.c',
  'io/test_changeovers.c',
  'io/test_columns.c',
  'io/test_dates.c',
  'io/test_destinations.c',
  'io/test_header.c',
  'io/test_misreads.c',
  'io/test_names.c',
  'io/test_numbers.c',
  'io/test_operations.c',
  'io/test_read.c',
  'io/test_reports.c',
  'io/test_round_trip.c',
  'io/test_rows.c',
  'io/test_rule_columns.c',
  'io/test_units.c',
  'io/test_write.c',
  'io/test_write_rules.c',
  'model/test_calendar.c',
  'model/test_edits.c',
  'model/test_evaluate.c',
  'model/test_families.c',
  'model/test_front.c',
  'model/test_generator.c',
  'model/test_instance.c',
  'model/test_rules.c',
  'model/test_schedule.c',
  'model/test_staircase.c',
  'model/test_waiting.c',
  'support/test_support.c',
]
windows = host_machine.system() == 'windows'
if not windows
  unit_tests += ['faults/test_locale.c', 'faults/test_signals.c', 'io/test_lp.c', 'io/test_replace.c']
endif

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

# The calls that a test intercepts.
wrapped = {
  'bnb/test_contradictions.c': ['etmax_narrow_by_deadlines'],
  'io/test_replace.c': ['fsync', 'rename'],
}

# A locale with a decimal comma, made here so that the system needs none.
locales = []
test_environment = environment()
localedef = find_program('localedef', required: false)
if not windows and localedef.found() and import('fs').exists('/usr/share/i18n/locales/tr_TR')
  locales += custom_target(
    output: 'tr_TR.ISO-8859-9',
    command: [localedef, '-i', 'tr_TR', '-f', 'ISO-8859-9', '@OUTPUT@'],
  )
  test_environment.set('LOCPATH', meson.current_build_dir())
endif

test_settings = {'timeout': 300, 'env': test_environment, 'depends': locales}
test_programs = locales

shell = find_program('sh')
subdir('abi')
if windows and with_examples and build_machine.system() != 'windows'
  script = files('cli/windows.sh')
  test('cli_windows', shell, args: [script, examples['solve'].full_path()], depends: [examples['solve'], examples['generate']], suite: 'cli', timeout: 300)
elif not windows
  subdir('docs')
  foreach name, program : with_examples ? examples : {}
    script = files('cli' / name + '.sh')
    test('cli_' + name, shell, args: [script, program], depends: examples['solve'], suite: 'cli', timeout: 300)
  endforeach
endif
foreach source : unit_tests
  name = source.split('.')[0].underscorify()
  wraps = []
  foreach call : wrapped.get(source, [])
    wraps += '-Wl,--wrap=' + call
  endforeach
  program = executable(
    name,
    source,
    dependencies: source.startswith('faults/') ? faults_dep : test_dep,
    link_args: wraps,
    build_by_default: false,
  )
  test(name, program, suite: source.split('/')[0], kwargs: test_settings)
  test_programs += program
endforeach
if with_workbooks
  program = executable(
    'workbook_test_workbook',
    'workbook/pack.c',
    'workbook/test_workbook.c',
    dependencies: [workbooks, test_dep],
    build_by_default: false,
  )
  test('workbook_test_workbook', program, suite: 'workbook', kwargs: test_settings)
  test('cli_workbooks', shell, args: [files('cli/workbooks.sh'), examples['solve']], suite: 'cli')
  test_programs += program
endif
alias_target('test-programs', test_programs)

if with_examples
  executable(
    'etmax-bench',
    'bench/bench.c',
    'bench/suites.c',
    include_directories: [private_include, include_directories('../examples')],
    dependencies: [cli, cc.find_library('m', required: false)],
  )
  executable(
    'etmax-bench-replan',
    'bench/replan.c',
    include_directories: [private_include, include_directories('../examples')],
    dependencies: cli,
  )
endif

executable('etmax-bench-polish', 'bench/polish.c', include_directories: private_include, dependencies: internal_dep)
