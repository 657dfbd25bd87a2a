install_headers(
  'bounds.h',
  'common.h',
  'etmax.h',
  'front.h',
  'generator.h',
  'heuristics.h',
  'instance.h',
  'read.h',
  'schedule.h',
  'solver.h',
  'write.h',
  subdir: 'etmax',
)
