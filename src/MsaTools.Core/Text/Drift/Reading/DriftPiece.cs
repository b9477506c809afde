namespace MsaTools.Text.Drift.Reading;

/// <summary>One file or object, read. It has a text, a tree or a fault.</summary>
internal sealed record DriftPiece(string Name, string? Role)
{
    /// <summary>Among fewer objects, a name that differs may well be the drift.</summary>
    private const int LeastSelfNamed = 3;

    public string? Host { get; init; }

    public string? OwnName { get; init; }

    public string? Text { get; init; }

    /// <summary>Whether its text is one of the lines that its host sent.</summary>
    public bool IsLine { get; init; }

    public ConfigNode? Root { get; init; }

    public MalformedException? Fault { get; init; }

    /// <summary>One input for each text, and one for each host's objects.</summary>
    public static List<DriftInput> Inputs(List<DriftPiece> pieces)
    {
        // An object that nothing names may name itself, if all do so differently.
        var nameless = pieces.FindAll(piece => piece is { Host: null, Text: null });
        bool namesItself =
            nameless.Count >= LeastSelfNamed
            && nameless.Select(piece => piece.OwnName).OfType<string>().Distinct().Count() == nameless.Count;
        var repeats = pieces.CountEach(piece => piece.Name);
        string? HostOf(DriftPiece piece) =>
            piece.Text is not null && !piece.IsLine && (repeats[piece.Name] == 1 || piece.Text.Contains('\n'))
                ? null
                : piece.Host;
        return
        [
            .. pieces
                .Indexed()
                .GroupBy(
                    own => (HostOf(own.Item)?.ToUpperInvariant(), HostOf(own.Item) is null ? own.Index : 0),
                    own => own.Item
                )
                .Select(same =>
                    InputOf(
                        HostOf(same.First()) ?? (namesItself ? same.First().OwnName : null) ?? same.First().Name,
                        [.. same]
                    )
                ),
        ];
    }

    public static DriftInput InputOf(string name, DriftPiece[] pieces)
    {
        string? role = pieces[0].Role;
        if (Array.TrueForAll(pieces, piece => piece.Text is not null))
        {
            return new DriftInput(name) { Role = role, Text = string.Join('\n', pieces.Select(piece => piece.Text)) };
        }
        var fault = pieces.Select(piece => piece.Fault).FirstOrDefault(own => own is not null);
        var rows = pieces.Select(piece => piece.Root ?? new ConfigNode(NodeKind.Text, piece.Text ?? ""));
        var root =
            fault is not null ? null
            : pieces is [var only] ? only.Root
            : ConfigNode.ListOf(rows, NodeKind.Table);
        var format = root?.Kind == NodeKind.Element ? ConfigFormat.Xml : ConfigFormat.Objects;
        return new DriftInput(name)
        {
            Role = role,
            Root = root,
            Fault = fault,
            Format = format,
        };
    }
}
