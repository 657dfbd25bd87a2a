common = run_command('sh', '-c', 'ls common/*.c 2>/dev/null || true', check: true).stdout().split()
foreach name : ['solve', 'generate', 'experiment', 'minimal']
  own = run_command('sh', '-c', 'ls @0@.c @0@/*.c 2>/dev/null || true'.format(name), check: true).stdout().split()
  if own.length() > 0
    executable('etmax-' + name, own, common, dependencies: etmax_dep)
  endif
endforeach
