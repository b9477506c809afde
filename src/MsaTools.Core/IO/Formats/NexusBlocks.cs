namespace MsaTools.IO.Formats;

/// <summary>
/// Walks the commands of a NEXUS file, and keeps what later ones refer to: the block, its settings and its taxa.
/// </summary>
internal sealed class NexusBlocks(LineReader lines)
{
    private readonly Dictionary<string, NexusTaxa> _taxaByTitle = new(StringComparer.OrdinalIgnoreCase);
    private string _title = "";

    public NexusScanner Scanner { get; } = new(lines);

    /// <summary>The current block's name, in upper case.</summary>
    public string Block { get; private set; } = "";

    /// <summary>What the block's DIMENSIONS and FORMAT say.</summary>
    public Dictionary<string, string> Settings { get; private set; } = [];

    /// <summary>Those that the block links to, or else the latest.</summary>
    public NexusTaxa Taxa { get; set; } = new([]);

    /// <summary>Yields each wanted command's name, and the caller reads the rest of it.</summary>
    public IEnumerable<string> Commands(params string[] wanted)
    {
        if (!Scanner.Word().Equals("#NEXUS", StringComparison.OrdinalIgnoreCase))
        {
            throw lines.Expected("'#NEXUS'");
        }
        while (Scanner.PeekPastBlanks() != NexusScanner.End)
        {
            string command = Scanner.Word().ToUpperInvariant();
            if (wanted.Contains(command))
            {
                yield return command;
            }
            else if (command != ";")
            {
                Take(command);
            }
        }
    }

    private void Take(string command)
    {
        switch (command)
        {
            case "BEGIN":
                Block = Scanner.Settings().Keys.FirstOrDefault() ?? "";
                Settings = [];
                _title = "";
                break;
            case "TITLE":
                _title = Scanner.Settings().Keys.FirstOrDefault() ?? "";
                break;
            case "LINK":
                Taxa = _taxaByTitle.GetValueOrDefault(Scanner.Settings().GetValueOrDefault("TAXA") ?? ";", Taxa);
                break;
            case "TAXLABELS":
                var labels = new List<string>();
                while (Scanner.PeekPastBlanks() != ';')
                {
                    labels.Add(Scanner.Word());
                }
                Taxa = _taxaByTitle[_title] = new NexusTaxa(labels);
                break;
            case "DIMENSIONS" or "FORMAT":
                foreach (var (key, value) in Scanner.Settings())
                {
                    Settings[key] = value;
                }
                break;
            default:
                Scanner.Settings();
                break;
        }
    }
}

/// <summary>The names of a TAXA block, which others may give by number.</summary>
internal sealed class NexusTaxa(List<string> labels)
{
    private readonly HashSet<string> _keys = [.. labels.Select(Key)];

    public IReadOnlyList<string> Labels => labels;

    /// <summary>NEXUS tells neither letter case nor underscores from blanks in names.</summary>
    public static string Key(string name) => name.Replace('_', ' ').ToUpperInvariant();

    public string Resolve(string name) =>
        int.TryParse(name, out int number) && number >= 1 && number <= labels.Count && !_keys.Contains(Key(name))
            ? labels[number - 1]
            : name;
}
