# Always compiled, so that it keeps up with the library; linked only where libFuzzer is asked for.
add_library(fuzz_target OBJECT readers.cpp)
anchorpack_own_target(fuzz_target)
target_include_directories(fuzz_target PRIVATE ..)
target_link_libraries(fuzz_target PRIVATE anchorpack)

if(ANCHORPACK_BUILD_FUZZER)
  add_executable(fuzz_readers $<TARGET_OBJECTS:fuzz_target>)
  anchorpack_own_target(fuzz_readers)
  target_link_libraries(fuzz_readers PRIVATE anchorpack)
  target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()
