namespace MsaTools.IO.Formats;

/// <summary>
/// MEGA: "#MEGA", commands from ! to ;, and rows that start with "#name". A name that comes again goes on with its row.
/// </summary>
internal sealed class Mega : IFormatReader
{
    private const string Signature = "#MEGA";

    public SequenceFormat Id => SequenceFormat.Mega;

    public IReadOnlyList<string> Endings { get; } = [".meg", ".mega"];

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].Split(' ')[0].Equals(Signature, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        if (!lines.NextNotBlank() || !lines.StartsWith(Signature))
        {
            throw lines.Expected($"'{Signature}'");
        }
        var scanner = new NexusScanner(lines);
        var format = new Dictionary<string, string>();
        var rows = new List<(string Name, ResidueBuffer Residues)>();
        var byName = new Dictionary<string, ResidueBuffer>();
        ResidueBuffer? row = null;
        while (scanner.PeekPastBlanks() != NexusScanner.End)
        {
            if (scanner.Peek() == '!')
            {
                ReadCommand(scanner, format, lines);
            }
            else if (scanner.Peek() == '#')
            {
                string name = scanner.Until(char.IsWhiteSpace)[1..];
                if (!byName.TryGetValue(WithoutGroup(name), out row))
                {
                    row = byName[WithoutGroup(name)] = new ResidueBuffer(lines);
                    rows.Add((WithoutGroup(name), row));
                }
            }
            else if (scanner.Peek() == '"')
            {
                // Older files put comments in quotes.
                scanner.Word();
            }
            else
            {
                // Before the first row, this is an older file's title.
                string text = scanner.Until(symbol => symbol is '\n' or '"');
                row?.Add(text);
            }
        }
        return
        [
            new RecordSet(Plain(rows.ConvertAll(own => new Sequence(own.Name, own.Residues.Take())), format, lines)),
        ];
    }

    private static void ReadCommand(NexusScanner scanner, Dictionary<string, string> format, LineReader lines)
    {
        if (
            !scanner
                .Until(symbol => symbol == ';' || char.IsWhiteSpace(symbol))
                .Equals("!Format", StringComparison.OrdinalIgnoreCase)
        )
        {
            scanner.Until(symbol => symbol == ';');
            if (scanner.Take() == NexusScanner.End)
            {
                throw lines.Expected("';' at the end of the command");
            }
            return;
        }
        foreach (var (key, value) in scanner.Settings())
        {
            format[key] = value;
        }
        if ("Distance".Equals(format.GetValueOrDefault("DATATYPE"), StringComparison.OrdinalIgnoreCase))
        {
            throw lines.Expected("sequences, not distances");
        }
    }

    /// <summary>A group follows a name in braces.</summary>
    private static string WithoutGroup(string name) =>
        name.IndexOf('{', StringComparison.Ordinal) is > 0 and int brace && name[^1] == '}'
            ? name[..brace].TrimEnd('_')
            : name;

    private static List<Sequence> Plain(List<Sequence> rows, Dictionary<string, string> format, LineReader lines)
    {
        char? Symbol(string key) => format.GetValueOrDefault(key) is [char symbol] ? symbol : null;
        string? stated = format.GetValueOrDefault("NSEQS") ?? format.GetValueOrDefault("NTAXA");
        if (int.TryParse(stated, out int count) && count != rows.Count)
        {
            throw lines.Expected($"{count} rows, as the format says, not {rows.Count}");
        }
        char gap = Symbol("INDEL") ?? '-';
        char? ditto = Symbol("IDENTICAL") ?? Symbol("MATCHCHAR") ?? (gap == '.' ? null : '.');
        return MatchChar.Resolve(rows, ditto).ConvertAll(row => row.WithResidues(row.Residues.Replace(gap, '-')));
    }
}
