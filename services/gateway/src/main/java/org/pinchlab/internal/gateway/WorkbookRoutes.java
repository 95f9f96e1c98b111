package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import java.util.function.Supplier;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.exergy.ExergyBalance;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.NetworkExergy;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.files.workbook.ExergyWorkbook;
import org.pinchlab.internal.gateway.request.ExergyRequests;
import org.pinchlab.internal.quantities.JsonFields;

/** Writes an exergy balance as a workbook: that of a network, of some units, or of a study's least design. */
record WorkbookRoutes(Bus bus) {
    private record Job(Supplier<Future<ExergyBalance>> balance, String heatUnit) {}

    void mount(Api api) {
        api.post(Api.Who.LAB, "/exports/exergy").file(this::workbook);
    }

    private Future<SavedFile> workbook(Call call) {
        return call.body(this::job)
                .compose(job -> job.balance
                        .get()
                        .compose(balance -> call.offLoop(() -> ExergyWorkbook.save(balance, job.heatUnit))));
    }

    private Job job(JsonFields request) {
        if (request.has("network")) {
            NetworkExergy network = ExergyRequests.network(request);
            return new Job(
                    () -> bus.request(Address.of(ExergyEngine.NETWORK), network),
                    network.proposal().problem().heatUnit());
        }
        if (request.has("units")) {
            ExergyBalance.Of units = ExergyRequests.balance(request);
            return new Job(() -> balance(units), "kW");
        }
        RecoveryStudy study = ExergyRequests.study(request);
        return new Job(
                () -> bus.request(Address.of(ExergyEngine.STUDY), study)
                        .compose(sweep -> balance(new ExergyBalance.Of(study.ambient(), sweep.units()))),
                "kW");
    }

    private Future<ExergyBalance> balance(ExergyBalance.Of units) {
        return bus.request(Address.of(ExergyEngine.BALANCE), units);
    }
}
