project(
  'libetmax',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=3', 'default_library=both'],
)

cc = meson.get_compiler('c')
threads = dependency('threads', required: get_option('threads'))
warnings = ['-Wconversion', '-Wshadow', '-Wvla', '-Wstrict-prototypes', '-Wmissing-prototypes']
if cc.sizeof('void *') == 4
  warnings += '-Wno-psabi' # GCC 11 realigned 64-bit atomics, of which the API has none
endif
add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  '-DETMAX_THREADS=@0@'.format(threads.found().to_int()),
  cc.get_supported_arguments(warnings),
  cc.get_supported_arguments('-ffp-contract=off'), # the same search on every processor
  language: 'c',
)

public_include = include_directories('include')
private_include = include_directories('lib')
subdir('include/etmax')
subdir('lib')

# The library

settings = {
  'include_directories': [public_include, private_include],
  'dependencies': threads,
  'gnu_symbol_visibility': 'hidden',
  'install': true,
}
kind = get_option('default_library')
link_args = []
version_script = meson.current_source_dir() / 'lib/etmax.map'
if host_machine.system() == 'windows'
  if kind == 'both' # a DLL's objects are marked for export, so the archive needs its own
    static_library('etmax', library_sources, kwargs: settings)
    kind = 'shared'
  endif
else
  link_args = cc.get_supported_link_arguments('-Wl,--version-script=' + version_script)
endif
libetmax = build_target(
  'etmax',
  library_sources,
  target_type: kind == 'both' ? 'both_libraries' : kind + '_library',
  c_args: kind == 'static' ? [] : '-DETMAX_BUILDING',
  link_args: link_args,
  link_depends: version_script,
  version: meson.project_version(),
  kwargs: settings,
)

etmax_dep = declare_dependency(
  link_with: libetmax,
  include_directories: public_include,
  dependencies: threads,
)
meson.override_dependency('etmax', etmax_dep)
import('pkgconfig').generate(
  libetmax,
  name: 'etmax',
  description: 'Exact flow-shop scheduling for maximum earliness plus maximum tardiness',
)

# The same objects in an archive that is not installed. The tests reach the internals through it,
# and the programs need no library path.
internal = static_library(
  'etmax-internal',
  objects: libetmax.extract_all_objects(recursive: true),
  build_by_default: false,
)
internal_dep = declare_dependency(
  link_with: internal,
  include_directories: public_include,
  dependencies: threads,
)

# The programs and the tests

with_examples = get_option('examples').disable_auto_if(meson.is_subproject()).allowed()
with_workbooks = false
if with_examples
  subdir('examples')
endif

cmocka = dependency(
  'cmocka',
  required: get_option('tests').disable_auto_if(meson.is_subproject()),
  allow_fallback: true,
)
if cmocka.found()
  subdir('tests')
endif

summary({
  'threads': threads.found(),
  'programs': with_examples,
  'workbooks': with_workbooks,
  'tests': cmocka.found(),
})
