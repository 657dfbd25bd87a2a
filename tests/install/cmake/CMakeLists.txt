cmake_minimum_required(VERSION 3.13)
project(consumer C)

find_package(PkgConfig REQUIRED)
pkg_check_modules(ETMAX REQUIRED IMPORTED_TARGET etmax>=1.0)
add_executable(consumer minimal.c)
target_link_libraries(consumer PkgConfig::ETMAX)
