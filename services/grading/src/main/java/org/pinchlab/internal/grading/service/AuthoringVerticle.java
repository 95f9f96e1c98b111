package org.pinchlab.internal.grading.service;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.ExerciseCheck;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.FileFault;

/** Checks exercises that are still being written. Deploy it as a worker, so that marking has a thread of its own. */
public final class AuthoringVerticle extends VerticleBase {
    public static final Address<ExerciseVersion, Checked> CHECK =
            Address.once("authoring.check", ExerciseVersion.class, Checked.class, Duration.ofSeconds(30));

    private final Bus bus;
    private final BusEngines engines;

    public AuthoringVerticle(Bus bus) {
        this.bus = bus;
        this.engines = new BusEngines(bus);
    }

    @Override
    public Future<?> start() {
        return bus.serve(CHECK, this::check);
    }

    private Future<Checked> check(ExerciseVersion version) {
        Exercise exercise;
        try {
            exercise = MarkScheme.of(ExerciseFile.parse(version.source())).exercise();
        } catch (InvalidInputException e) {
            return Future.succeededFuture(new Checked(null, List.of(FileFault.of(e)), List.of(), 0, 0));
        }
        List<String> notes = new ArrayList<>(exercise.cautions());
        int tests = exercise.tests().size();
        return variantsFrom(0, exercise)
                .compose(fault -> engines.run(on -> new ExerciseCheck(exercise, on).testFaults())
                        .map(faults -> {
                            List<FileFault> all = new ArrayList<>(fault.stream().toList());
                            faults.forEach(each -> all.add(FileFault.of(each)));
                            return all;
                        }))
                .compose(faults -> faults.isEmpty()
                        ? engines.run(on -> new ExerciseCheck(exercise, on).poorVariants())
                                .map(note -> {
                                    note.ifPresent(notes::add);
                                    return new Checked(exercise.title(), faults, notes, ExerciseCheck.VARIANTS, tests);
                                })
                        : Future.succeededFuture(new Checked(exercise.title(), faults, notes, 0, tests)));
    }

    private Future<Optional<FileFault>> variantsFrom(int variant, Exercise exercise) {
        return engines.run(on -> new ExerciseCheck(exercise, on).variantFault(variant))
                .compose(fault -> fault.isPresent() || variant == ExerciseCheck.VARIANTS
                        ? Future.succeededFuture(fault.map(FileFault::of))
                        : vertx.timer(1).compose(later -> variantsFrom(variant + 1, exercise)));
    }
}
