cmake_minimum_required(VERSION 3.13)
project(consumer C)

foreach(version 1.99 2.0 0.9)
  find_package(etmax ${version} QUIET)
  if(etmax_FOUND)
    message(FATAL_ERROR "libetmax ${etmax_VERSION} was taken for ${version}")
  endif()
endforeach()

find_package(etmax 1.0 REQUIRED)
add_executable(consumer minimal.c)
target_link_libraries(consumer etmax::etmax)

find_package(etmax REQUIRED)
add_executable(consumer-static minimal.c)
target_link_libraries(consumer-static etmax::static)

find_package(PkgConfig)
if(PkgConfig_FOUND AND DEFINED ENV{PKG_CONFIG_PATH})
  pkg_check_modules(ETMAX REQUIRED IMPORTED_TARGET etmax>=1.0)
  add_executable(consumer-pkg-config minimal.c)
  target_link_libraries(consumer-pkg-config PkgConfig::ETMAX)
endif()
