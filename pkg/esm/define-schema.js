/** Gives the schema back as it is. With it, `mount` and `compile` know the types of the answers. */
export function defineSchema(schema) {
    return schema;
}
