# Each release's client runs with the present library: compiled with its own headers, as an old binary
# is, and with the present ones.
foreach release : ['1.0', '1.1', '1.2']
  foreach variant, headers : {'binary': include_directories(release), 'source': public_include}
    name = 'abi_@0@_@1@'.format(release.underscorify(), variant)
    program = executable(
      name,
      release / 'client.c',
      include_directories: headers,
      link_with: libetmax,
      dependencies: threads,
      build_by_default: false,
    )
    test(name, program, args: name + '.csv', suite: 'abi')
    test_programs += program
  endforeach
endforeach
