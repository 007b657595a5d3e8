#include "app/studio/application.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir home;
    qputenv("FRISSON_HOME", home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    QApplication application(argc, argv);
    frisson::studio::setUpApplication(application);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
