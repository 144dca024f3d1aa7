package io.isochron.engine.internal.table;

import io.isochron.api.Solution;
import io.isochron.api.internal.service.TableFormat.Shot;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What one shot gave.
 *
 * @param times at the targets; NaN if it failed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to copy.
public record Row(int shot, Shot outcome, double[] times) implements Serializable {
    static Row of(int shot, Solution solution, List<double[]> targets) {
        String method = solution.method().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining("; "));
        double estimate = solution.errorEstimate().orElse(Double.NaN);
        return new Row(
                shot,
                new Shot(0, "", method, solution.converged(), solution.iterations(), estimate),
                targets.stream().mapToDouble(solution::at).toArray());
    }

    static Row failure(int shot, int status, String message, int targets) {
        double[] times = new double[targets];
        Arrays.fill(times, Double.NaN);
        return new Row(shot, new Shot(status, message, "", false, 0, Double.NaN), times);
    }

    public boolean failed() {
        return outcome.status() != 0;
    }

    /** Only a solved shot is stored, so its status and message are left out. */
    byte[] toBytes() {
        byte[] method = outcome.method().getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = ByteBuffer.allocate(21 + 8 * times.length + method.length);
        out.putInt(shot).put((byte) (outcome.converged() ? 1 : 0)).putInt(outcome.iterations());
        out.putDouble(outcome.errorEstimate()).putInt(times.length);
        Arrays.stream(times).forEach(out::putDouble);
        return out.put(method).array();
    }

    static Row fromBytes(ByteBuffer in) {
        int shot = in.getInt();
        boolean converged = in.get() != 0;
        int iterations = in.getInt();
        double estimate = in.getDouble();
        double[] times = new double[in.getInt()];
        Arrays.setAll(times, unused -> in.getDouble());
        String method = StandardCharsets.UTF_8.decode(in).toString();
        return new Row(shot, new Shot(0, "", method, converged, iterations, estimate), times);
    }
}
