pkg_check_modules(PortAudio REQUIRED IMPORTED_TARGET portaudio-2.0)

add_library(frisson_device STATIC audio_output.cpp thread_priority.cpp)
add_library(Frisson::device ALIAS frisson_device)
frisson_target(frisson_device)
target_link_libraries(frisson_device PUBLIC Frisson::core PRIVATE PkgConfig::PortAudio)
