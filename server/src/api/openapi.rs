//! What the OpenAPI file says of all routes alike.

use crate::http::session_cookie;
use crate::{accounts::Role, basics::error::Error, basics::time::Time};
use utoipa::PartialSchema;
use utoipa::openapi::path::{Operation, ParameterBuilder, ParameterIn, PathItem};
use utoipa::openapi::security::{
    ApiKey, ApiKeyValue, Http, HttpAuthScheme, SecurityRequirement, SecurityScheme,
};
use utoipa::openapi::{Content, Info, OpenApi, Ref, Required, Response, ResponseBuilder};

fn operations(item: &mut PathItem) -> impl Iterator<Item = &mut Operation> {
    [&mut item.get, &mut item.put, &mut item.post, &mut item.patch, &mut item.delete].into_iter().flatten()
}

pub fn require(described: &mut OpenApi, role: Role) {
    for operation in described.paths.paths.values_mut().flat_map(operations) {
        let ways = ["token", "session"].map(|scheme| SecurityRequirement::new(scheme, [role.to_string()]));
        operation.security = Some(ways.into());
    }
}

pub fn document(mut described: OpenApi) -> String {
    described.info = Info::new("quire-server", env!("CARGO_PKG_VERSION"));
    let components = described.components.get_or_insert_default();
    components.schemas.extend([
        ("Error".into(), Error::schema()),
        ("Time".into(), Time::schema()),
        ("Separator".into(), crate::export::csv::Separator::schema()),
    ]);
    components.add_security_scheme("token", SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer)));
    components.add_security_scheme(
        "session",
        SecurityScheme::ApiKey(ApiKey::Cookie(ApiKeyValue::new(session_cookie::NAME))),
    );
    let error = Content::new(Some(Ref::from_schema_name("Error")));
    let error =
        ResponseBuilder::new().description("Why it was not done").content("application/json", error).build();
    for (path, item) in &mut described.paths.paths {
        for operation in operations(item) {
            let responses = &mut operation.responses.responses;
            if responses.is_empty() {
                responses.insert("200".into(), Response::new("Done").into());
            }
            responses.insert("default".into(), error.clone().into());
            add_path_parameters(operation, path);
        }
    }
    described.to_pretty_json().unwrap_or_default()
}

fn add_path_parameters(operation: &mut Operation, path: &str) {
    for (name, _) in path.split('{').filter_map(|part| part.split_once('}')) {
        let parameter =
            ParameterBuilder::new().name(name).parameter_in(ParameterIn::Path).required(Required::True);
        operation.parameters.get_or_insert_default().push(parameter.schema(Some(String::schema())).build());
    }
}
