pkg_check_modules(FrissonWeb REQUIRED IMPORTED_TARGET libcrypto md4c-html qrcodegencpp)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(frisson_web STATIC ${sources})
add_library(Frisson::web ALIAS frisson_web)
frisson_front_end_target(frisson_web)
target_link_libraries(frisson_web PUBLIC Frisson::device PRIVATE Boost::headers nlohmann_json::nlohmann_json PkgConfig::FrissonWeb)
# Boost.Beast is slow to compile, and only this file includes it.
set_source_files_properties(http_server.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB page_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/web/*")
list(FILTER page_files INCLUDE REGEX "\\.(css|html|js)$|texts\\.json$")
frisson_embed_files(frisson_web webFiles ${page_files})
