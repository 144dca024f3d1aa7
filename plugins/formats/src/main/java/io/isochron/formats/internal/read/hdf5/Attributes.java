package io.isochron.formats.internal.read.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The attributes that bear on reading, each as a String or a double[]. Others may be of types that jhdf lacks. */
final class Attributes {
    private static final Set<String> WANTED = Set.of(
            "_FillValue",
            "missing_value",
            "valid_range",
            "valid_min",
            "valid_max",
            "scale_factor",
            "add_offset",
            "_Unsigned",
            "units",
            "axis",
            "positive",
            "standard_name",
            "CLASS",
            "NAME",
            "MATLAB_class",
            "MATLAB_empty",
            "isochron_version",
            "format_version");

    private Attributes() {}

    static Map<String, Object> of(Node node) {
        Map<String, Object> attributes = new HashMap<>();
        for (Attribute attribute : node.getAttributes().values()) {
            if (WANTED.contains(attribute.getName()) && !attribute.isEmpty()) {
                List<Object> items = new ArrayList<>();
                flatten(attribute.getData(), items);
                attributes.put(
                        attribute.getName(),
                        items.stream().allMatch(Number.class::isInstance)
                                ? items.stream()
                                        .mapToDouble(item -> ((Number) item).doubleValue())
                                        .toArray()
                                : String.valueOf(items.get(0)));
            }
        }
        return attributes;
    }

    private static void flatten(Object data, List<Object> items) {
        if (!data.getClass().isArray()) {
            items.add(data);
            return;
        }
        for (int i = 0; i < Array.getLength(data); i++) {
            flatten(Array.get(data, i), items);
        }
    }
}
