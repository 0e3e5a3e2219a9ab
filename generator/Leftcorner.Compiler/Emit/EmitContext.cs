using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>What the emitters of one parser share.</summary>
internal sealed record EmitContext(
    CodeWriter Code,
    Grammar Grammar,
    TableBuilder Tables,
    PrivateNames Names,
    NamedNumbers Numbers,
    CallersContext? CallersContext
);
