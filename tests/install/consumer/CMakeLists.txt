# A user's project. HOW says where anchorpack comes from, and MAIN is the program.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(HOW STREQUAL installed)
  find_package(anchorpack 1.0 REQUIRED)
elseif(HOW STREQUAL subdirectory)
  add_subdirectory(${FROM} anchorpack)
else()
  include(FetchContent)
  FetchContent_Declare(anchorpack GIT_REPOSITORY ${FROM} GIT_TAG HEAD)
  FetchContent_MakeAvailable(anchorpack)
endif()

# The headers must suit a strict user.
set(CMAKE_CXX_EXTENSIONS OFF)
add_executable(consumer ${MAIN})
target_compile_options(consumer PRIVATE -Wall -Wextra -Wpedantic -Werror)
target_link_libraries(consumer PRIVATE anchorpack::anchorpack)
