common_sources = files(
  'common/cli.c',
  'common/system.c',
  'common/values.c',
)
solve_sources = files(
  'solve/file.c',
  'solve/input.c',
  'solve/main.c',
  'solve/options.c',
  'solve/problem.c',
  'solve/reader.c',
  'solve/search.c',
  'solve/terminal.c',
)
workbook_sources = files(
  'workbook/book.c',
  'workbook/csv.c',
  'workbook/ods.c',
  'workbook/package.c',
  'workbook/values.c',
  'workbook/workbook.c',
  'workbook/xlsx.c',
  'workbook/xlsx_sheet.c',
  'workbook/xlsx_tables.c',
)
install_man('../docs/etmax-generate.1', '../docs/etmax-solve.1')

cli = declare_dependency(
  link_with: static_library('cli', common_sources, include_directories: public_include),
  dependencies: internal_dep,
)

# Only etmax-solve uses these three libraries.
iconv = dependency('iconv', required: false)
libzip = dependency('libzip', required: get_option('workbooks'))
expat = dependency('expat', required: get_option('workbooks'))
with_workbooks = libzip.found() and expat.found()
workbooks = declare_dependency()
if with_workbooks
  solve_sources += files('solve/sheets.c')
  workbooks = declare_dependency(
    link_with: static_library('workbook', workbook_sources, dependencies: [internal_dep, libzip, expat]),
    dependencies: [libzip, expat],
  )
endif

examples = {
  'solve': executable(
    'etmax-solve',
    solve_sources,
    c_args: [
      '-DETMAX_ICONV=@0@'.format(iconv.found().to_int()),
      '-DETMAX_WORKBOOKS=@0@'.format(with_workbooks.to_int()),
    ],
    dependencies: [cli, iconv, workbooks],
    install: true,
  ),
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
