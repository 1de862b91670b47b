using Microsoft.AspNetCore.Http;
using Moo.Integration.Web.Serving;

namespace Moo.Integration.Web.Api;

internal sealed record Route(string Method, string Path, Func<Call, Task<IResult>> Handler);
