find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(frisson ${sources})
frisson_front_end_target(frisson)
target_link_libraries(frisson PRIVATE Frisson::web CLI11::CLI11)
# Every file here includes CLI11, which takes longer to compile than all the rest.
set_target_properties(frisson PROPERTIES UNITY_BUILD ON)
