project(
  'libetmax',
  'c',
  version: '1.2.0',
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

# The private objects serve both libraries. The public functions are compiled for each: the shared
# library exports them, and the static one hides them, so that a plugin's copy stays its own.
hidden = {
  'include_directories': [public_include, private_include],
  'dependencies': threads,
  'gnu_symbol_visibility': 'hidden',
  'c_args': '-DETMAX_BUILDING_HIDDEN',
}
kind = get_option('default_library')
position_independent = kind != 'static' or get_option('b_staticpic')
private = static_library('etmax-private', private_sources, pic: position_independent, kwargs: hidden)
common = hidden + {'objects': private.extract_all_objects(recursive: true)}

# The tests reach the internals through the archive, and with it the programs need no library path.
archive = static_library(
  kind == 'shared' ? 'etmax-internal' : 'etmax',
  public_sources,
  install: kind != 'shared',
  kwargs: common,
)
libetmax = archive
if kind != 'static'
  version_script = meson.current_source_dir() / 'lib/etmax.map'
  link_args = host_machine.system() == 'windows' ? [] : ['-Wl,--version-script=' + version_script]
  libetmax = shared_library(
    'etmax',
    public_sources,
    link_args: cc.get_supported_link_arguments(link_args),
    link_depends: version_script,
    version: meson.project_version(),
    install: true,
    kwargs: common + {'c_args': '-DETMAX_BUILDING'},
  )
endif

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
subdir('lib/cmake')

internal_dep = declare_dependency(
  link_with: archive,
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
