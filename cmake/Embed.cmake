# Compiles a text file into a target, as `std::string_view frisson::embedded::NAME()`.
function(frisson_embed target name file)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    file(READ "${file}" text)
    set(source "${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp")
    file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include <string_view>
namespace frisson::embedded {
std::string_view @name@() { return R"embedded(@text@)embedded"; }
}
]])
    target_sources(${target} PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES
        COMPILE_OPTIONS -Wno-overlength-strings SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# Compiles text files in, as frisson::embedded::NAME(), which returns each file's content by its name.
function(frisson_embed_files target name)
    set(entries "")
    foreach(file IN LISTS ARGN)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
        file(READ "${file}" text)
        cmake_path(GET file FILENAME file_name)
        string(APPEND entries "{\"${file_name}\", R\"embedded(${text})embedded\"},\n")
    endforeach()
    set(source "${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp")
    file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include <map>
#include <string_view>
namespace frisson::embedded {
std::map<std::string_view, std::string_view> @name@() { return {@entries@}; }
}
]])
    target_sources(${target} PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES
        COMPILE_OPTIONS -Wno-overlength-strings SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
