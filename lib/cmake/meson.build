# The CMake package. It finds the files from its own place, so the prefix may move.
fs = import('fs')
libdir = get_option('libdir')
prefix = get_option('prefix')
if not fs.is_absolute(libdir)
  prefix = '${_etmax_libdir}'
  foreach folder : libdir.split('/')
    prefix += folder in ['', '.'] ? '' : '/..'
  endforeach
endif

shared = kind == 'static' ? '' : fs.name(libetmax.full_path())
import_library = ''
if shared != '' and host_machine.system() == 'windows'
  import_library = 'libetmax.dll.a'
endif

foreach name : ['etmax-config.cmake', 'etmax-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: {
      'version': meson.project_version(),
      'major': meson.project_version().split('.')[0],
      'pointer_size': cc.sizeof('void *'),
      'includedir': prefix / get_option('includedir'),
      'bindir': prefix / get_option('bindir'),
      'shared': shared,
      'import_library': import_library,
      'static': kind == 'shared' ? '' : fs.name(archive.full_path()),
      'threads': threads.found() ? 'TRUE' : 'FALSE',
    },
    install_dir: libdir / 'cmake/etmax',
  )
endforeach
