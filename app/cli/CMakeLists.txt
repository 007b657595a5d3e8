find_package(CLI11 REQUIRED)

add_executable(frisson console.cpp frame_command.cpp level_commands.cpp main.cpp sounds_commands.cpp)
frisson_target(frisson)
target_link_libraries(frisson PRIVATE Frisson::core CLI11::CLI11)
# Every file here includes CLI11, which takes longer to compile than all the rest.
set_target_properties(frisson PROPERTIES UNITY_BUILD ON)
