package org.hedgeway.ui.diagram.internal;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.diagram.internal.paint.Picture;

/** Writes the diagram to a PNG or SVG file. */
public final class Export {
  private Export() {}

  static void ask(Diagram diagram, String extension) {
    FileDialog dialog = new FileDialog(diagram.canvas.getShell(), SWT.SAVE);
    dialog.setText("Export Diagram as " + extension.toUpperCase(Locale.ROOT));
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFileName(diagram.context.title().replaceFirst("\\.[^.]*$", "") + "." + extension);
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name != null && !diagram.canvas.isDisposed()) {
      write(diagram.canvas, Path.of(name), extension.equals("svg"));
    }
  }

  /** Paints the picture now, and returns the running job that encodes and writes it. */
  public static Job write(DiagramCanvas canvas, Path file, boolean svg) {
    Picture picture = new Picture(canvas.scene(), canvas.scale(), canvas.sizes());
    Runnable writing;
    if (svg) {
      String document = picture.svg();
      writing = () -> AtomicFiles.write(Map.of(file, out -> out.write(document)));
    } else {
      ImageData bitmap = picture.bitmap();
      writing = () -> AtomicFiles.write(file, png(bitmap));
    }
    Job job =
        Job.create(
            "Exporting " + file.getFileName(),
            _ -> {
              try {
                writing.run();
              } catch (RuntimeException e) {
                Faults.report("Cannot Export", e);
              }
            });
    job.schedule();
    return job;
  }

  private static byte[] png(ImageData bitmap) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {bitmap};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
