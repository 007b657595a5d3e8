#include "app/studio/application.h"
#include "app/studio/main_window.h"
#include "widgets/convert.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char** argv) {
    using namespace frisson;
    QApplication application(argc, argv);
    studio::setUpApplication(application);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "A studio for authoring what players feel."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QCoreApplication::translate("main", "A level or a frame to open."),
                                 "[FILE]");
    parser.process(application);

    studio::MainWindow window;
    window.show();
    if (const QStringList files = parser.positionalArguments(); !files.isEmpty()) {
        QTimer::singleShot(0, &window,
                           [&window, file = ui::toPath(files.front())] { window.openPath(file); });
    }
    return QApplication::exec();
}
