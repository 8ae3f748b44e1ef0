cmake_minimum_required(VERSION 3.21)
project(anchorpack VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Exact anchored packing of rectangles and squares")

option(ANCHORPACK_BUILD_CLI "Build the anchorpack command" ${PROJECT_IS_TOP_LEVEL})
option(ANCHORPACK_BUILD_TESTS "Build the tests" OFF)
option(ANCHORPACK_BUILD_BENCH "Build the benchmark's programs" OFF)
option(ANCHORPACK_USE_HIGHWAY "Use Highway, if found, for vectorised code" ON)
option(ANCHORPACK_WERROR "Treat warnings as errors" OFF)
set(ANCHORPACK_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

include(cmake/OwnTarget.cmake)

add_subdirectory(src)
if(ANCHORPACK_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(ANCHORPACK_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
