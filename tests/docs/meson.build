# Each C block of the embedding guide is a whole program.
guide = files('../../docs/embedding.md')
foreach number : range(1, import('fs').read(guide[0]).split('```c\n').length())
  name = 'docs_embedding_@0@'.format(number)
  source = custom_target(
    input: [files('block.awk'), guide],
    output: name + '.c',
    command: ['awk', '-v', 'language=c', '-v', 'wanted=@0@'.format(number), '-f', '@INPUT@'],
    capture: true,
    build_by_default: false,
  )
  program = executable(name, source, dependencies: etmax_dep, build_by_default: false)
  test(name, shell, args: [files('output.sh'), guide, number.to_string(), program], suite: 'docs')
  test_programs += program
endforeach

program = executable('docs_test_rule_table', 'test_rule_table.c', dependencies: test_dep, build_by_default: false)
test('docs_test_rule_table', program, args: files('../../docs/architecture.md'), suite: 'docs')
test_programs += program
