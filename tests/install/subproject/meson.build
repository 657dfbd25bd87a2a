project('consumer', 'c', default_options: ['c_std=c99', 'warning_level=3', 'werror=true'])

etmax = dependency('etmax', version: '>= 1.0', default_options: 'default_library=static')
executable('consumer', 'minimal.c', dependencies: etmax)
