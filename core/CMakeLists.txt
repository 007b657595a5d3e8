find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(glm REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
set(FRISSON_MEDIA_MODULES avro-c cairo fftw3f icu-i18n icu-uc libavcodec libavformat libavutil libcrypto libcurl libebur128 libmpg123
    libmysofa libswresample libutf8proc libzip libzstd pangocairo pugixml rubberband sndfile soxr sqlite3 tinygltf zlib
    CACHE INTERNAL "")
pkg_check_modules(FrissonMedia REQUIRED IMPORTED_TARGET ${FRISSON_MEDIA_MODULES})
find_library(FRISSON_STEMMER stemmer REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/core/(device|models/runtime|web)/")
add_library(frisson_core STATIC ${sources})
add_library(Frisson::core ALIAS frisson_core)
frisson_target(frisson_core)
target_compile_features(frisson_core PUBLIC cxx_std_20)
set_target_properties(frisson_core PROPERTIES EXPORT_NAME core)
target_include_directories(frisson_core INTERFACE "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/frisson>")
# Whoever links the installed library does not need those that are headers only.
target_link_libraries(frisson_core PRIVATE
    "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen;glm::glm;nlohmann_json::nlohmann_json>" TBB::tbb PkgConfig::FrissonMedia
    "${FRISSON_STEMMER}" ${CMAKE_DL_LIBS})
set_source_files_properties(base/vector_kernels.cpp sound/features/is09.cpp sound/features/is09_frames.cpp PROPERTIES
    COMPILE_OPTIONS -O3) # For vector code.
target_compile_definitions(frisson_core PRIVATE FRISSON_VERSION="${PROJECT_VERSION}")
frisson_embed(frisson_core stockAffectModel "${PROJECT_SOURCE_DIR}/resources/models/stock-affect.json")
frisson_embed(frisson_core generalDriverModel "${PROJECT_SOURCE_DIR}/resources/models/general-driver.json")
frisson_embed(frisson_core mapTemplates "${PROJECT_SOURCE_DIR}/resources/map-templates.json")
frisson_embed(frisson_core reportStyleSheet "${PROJECT_SOURCE_DIR}/resources/report.css")
frisson_embed(frisson_core starterDescriptorTable "${PROJECT_SOURCE_DIR}/resources/models/starter-descriptors.csv")
frisson_embed(frisson_core soundClassTable "${PROJECT_SOURCE_DIR}/resources/models/sound-classes.csv")
frisson_embed(frisson_core affectWordTable "${PROJECT_SOURCE_DIR}/resources/models/affect-words.csv")
file(GLOB godot_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/godot/*")
frisson_embed_files(frisson_core godotFiles ${godot_files})

# Whatever links the engine finds the plug-in that runs models through its run path.
set(FRISSON_PLUG_IN_FOLDER "${PROJECT_BINARY_DIR}/lib/frisson")
add_subdirectory(models/runtime)
target_link_options(frisson_core INTERFACE "$<INSTALL_INTERFACE:LINKER:-rpath,$<INSTALL_PREFIX>/lib/frisson>")
if(NOT PROJECT_IS_TOP_LEVEL)
    target_link_options(frisson_core INTERFACE "LINKER:-rpath,${FRISSON_PLUG_IN_FOLDER}")
endif()

if(FRISSON_BUILD_PROGRAMS)
    add_subdirectory(device)
    add_subdirectory(web)
endif()
