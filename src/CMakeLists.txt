file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(anchorpack STATIC ${sources})
add_library(anchorpack::anchorpack ALIAS anchorpack)
anchorpack_own_target(anchorpack)
set_target_properties(anchorpack PROPERTIES POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(anchorpack PUBLIC cxx_std_20)
target_include_directories(anchorpack PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(anchorpack PRIVATE ANCHORPACK_VERSION="${PROJECT_VERSION}")

find_package(Threads REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
target_link_libraries(anchorpack PRIVATE Threads::Threads fmt::fmt
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

find_path(RAPIDXML_INCLUDE_DIR rapidxml/rapidxml.hpp REQUIRED)
target_include_directories(anchorpack SYSTEM PRIVATE ${RAPIDXML_INCLUDE_DIR})

if(ANCHORPACK_USE_HIGHWAY)
  find_package(hwy QUIET)
endif()
if(ANCHORPACK_USE_HIGHWAY AND hwy_FOUND)
  target_compile_definitions(anchorpack PRIVATE ANCHORPACK_HAVE_HIGHWAY)
  target_link_libraries(anchorpack PRIVATE hwy::hwy hwy::hwy_contrib)
endif()
