file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(anchorpack STATIC ${sources})
add_library(anchorpack::anchorpack ALIAS anchorpack)
anchorpack_own_target(anchorpack)
anchorpack_compile_by_folder(anchorpack)
set_target_properties(anchorpack PROPERTIES POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(anchorpack PUBLIC cxx_std_20)
target_include_directories(anchorpack PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(anchorpack PRIVATE ANCHORPACK_VERSION="${PROJECT_VERSION}")

target_link_libraries(anchorpack PRIVATE fmt::fmt $<BUILD_INTERFACE:anchorpack_header_libraries>)
if(NOT EMSCRIPTEN)
  target_link_libraries(anchorpack PRIVATE Threads::Threads)
endif()
if(ANCHORPACK_HAVE_HIGHWAY)
  # Loaded when it is first needed, not linked: see core/sort.cpp.
  target_compile_definitions(anchorpack PRIVATE
    ANCHORPACK_HIGHWAY_LIBRARY="$<TARGET_SONAME_FILE_NAME:hwy::hwy_contrib>")
  target_link_libraries(anchorpack PRIVATE ${CMAKE_DL_LIBS})
endif()
