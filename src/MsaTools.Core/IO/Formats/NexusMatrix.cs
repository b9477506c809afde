using System.Text;
using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>Reads one MATRIX command. Its lines are taxa or, under TRANSPOSE, characters.</summary>
internal sealed partial class NexusMatrix(NexusBlocks file, LineReader lines)
{
    /// <summary>The amino acid codes that stand for two residues.</summary>
    public static readonly (char Code, string States)[] ProteinSets = [('B', "DN"), ('Z', "EQ"), ('J', "IL")];

    private readonly NexusScanner _scanner = file.Scanner;
    private readonly Dictionary<char, char> _equates = [];
    private bool _warned;

    /// <summary>Whether each state is one letter.</summary>
    public bool HoldsLetters => !IsOn("TOKENS") && !IsType("CONTINUOUS");

    private bool IsUnaligned => file.Block == "UNALIGNED";

    private bool IsLabelled => !IsOn("NOLABELS") && (IsOn("LABELS") || !file.Settings.ContainsKey("LABELS"));

    public List<Sequence> Read()
    {
        ReadEquates();
        int taxa =
            file.Settings.ContainsKey("NTAX") || file.Taxa.Labels.Count == 0 ? Number("NTAX") : file.Taxa.Labels.Count;
        int length = IsUnaligned ? int.MaxValue : Number("NCHAR");
        var rows = IsOn("TRANSPOSE") ? ReadByCharacter(taxa, length) : ReadByTaxon(taxa, length);
        char gap = Symbol("GAP") ?? '-';
        char missing = Symbol("MISSING") ?? '?';
        rows =
            Symbol("MATCHCHAR") is { } ditto ? MatchChar.Resolve(rows, ditto)
            : gap == '.' || missing == '.' ? rows
            : MatchChar.Guess(rows, lines);

        // A letter or a hyphen says more than "missing" does.
        bool keepsMissing = char.IsLetter(missing) || missing == '-';
        return rows.ConvertAll(row =>
            row.WithResidues(row.Residues.Replace(keepsMissing ? '?' : missing, '?').Replace(gap, '-'))
        );
    }

    private List<Sequence> ReadByTaxon(int taxa, int length)
    {
        var labels = file.Taxa.Labels;
        string Name(int turn) =>
            IsLabelled ? file.Taxa.Resolve(_scanner.Word())
            : labels.Count >= taxa ? labels[turn % taxa]
            : throw lines.Expected("TAXLABELS for a matrix without labels");

        // A block that states no count of its own may leave taxa out.
        var rows = ReadLines(taxa, length, Name, mayBeFewer: !file.Settings.ContainsKey("NTAX"));
        if (labels.Count == 0)
        {
            file.Taxa = new NexusTaxa(rows.ConvertAll(row => row.Name));
        }
        return rows;
    }

    private List<Sequence> ReadByCharacter(int taxa, int length)
    {
        if (file.Taxa.Labels.Count < taxa)
        {
            throw lines.Expected("TAXLABELS for a transposed matrix");
        }
        var columns = ReadLines(
            length,
            taxa,
            turn => IsLabelled ? _scanner.Word() : (turn % length).Text(),
            mayBeFewer: false
        );
        return
        [
            .. Numbers
                .Range(taxa)
                .Select(row => new Sequence(
                    file.Taxa.Labels[row],
                    string.Concat(columns.Select(column => column.Residues[row]))
                )),
        ];
    }

    /// <summary>So many labelled lines of such a length. Interleaved ones go on, by label, in later rounds.</summary>
    private List<Sequence> ReadLines(int count, int length, Func<int, string> label, bool mayBeFewer)
    {
        bool interleaved = IsOn("INTERLEAVE");
        var rows = new List<(string Name, StringBuilder Symbols)>();
        var byKey = new Dictionary<string, int>();
        for (int turn = 0; _scanner.PeekPastBlanks() != ';'; turn++)
        {
            string name = label(turn);
            string key = NexusTaxa.Key(name);
            if (interleaved && mayBeFewer && turn < count && byKey.ContainsKey(key))
            {
                count = turn;
            }
            int row = turn % count;
            if (turn < count)
            {
                byKey.TryAdd(key, row);
                rows.Add((name, new StringBuilder()));
            }
            else if (!interleaved || (key != NexusTaxa.Key(rows[row].Name) && !byKey.TryGetValue(key, out row)))
            {
                string wanted = interleaved
                    ? "a name from the first block"
                    : $"';' after {count} rows of {length} columns";
                throw lines.Expected($"{wanted}, not {Names.Quote(name)}");
            }
            ReadStates(rows[row].Symbols, interleaved, length);
        }
        if (rows.Count < (mayBeFewer ? 1 : count) || (!IsUnaligned && rows.Exists(row => row.Symbols.Length != length)))
        {
            throw lines.Expected($"{count} rows{(IsUnaligned ? "" : $" of {length} columns")} before the ';'");
        }
        return rows.ConvertAll(row => new Sequence(row.Name, row.Symbols.ToString()));
    }

    private void ReadStates(StringBuilder symbols, bool interleaved, int length)
    {
        while (_scanner.Peek() != ';' && (interleaved || symbols.Length < length))
        {
            int symbol = _scanner.Take();
            if ((interleaved && symbol == '\n') || (symbol == ',' && IsUnaligned))
            {
                return;
            }
            if (symbol == NexusScanner.End || symbols.Length > Limits.SequenceLength)
            {
                throw lines.Expected("';' at the end of the matrix; is the file cut off?");
            }
            if (symbol is '{' or '(')
            {
                string states = _scanner.Until(next => next is '}' or ')' or ';');
                symbols.Append(
                    _scanner.Take() is '}' or ')'
                        ? Code(states)
                        : throw lines.Expected("the set of states to be closed")
                );
            }
            else if (!char.IsWhiteSpace((char)symbol))
            {
                symbols.Append(_scanner.NotedSymbol() ?? _equates.GetValueOrDefault((char)symbol, (char)symbol));
            }
        }
        if (
            !interleaved
            && _scanner.Peek() is not (';' or NexusScanner.End)
            && !char.IsWhiteSpace((char)_scanner.Peek())
        )
        {
            throw lines.Expected($"the row to end after {length} columns");
        }
    }

    /// <summary>
    /// A symbol that is equated to a set with no letter of its own is kept, as it says more than '?'.
    /// </summary>
    private void ReadEquates()
    {
        foreach (Match equate in Equate().Matches(file.Settings.GetValueOrDefault("EQUATE", "")))
        {
            char symbol = equate.Groups["symbol"].Value[0];
            _equates[symbol] = KnownCode(equate.Groups["states"].Value) ?? symbol;
        }
    }

    /// <summary>Several states in one place: their IUPAC code, or else unknown.</summary>
    private char Code(string states)
    {
        if (KnownCode(states) is { } code)
        {
            return code;
        }
        if (!_warned)
        {
            lines.Warn(MsaWarning.AmbiguousFile, $"Sets of states, as in line {lines.Number}, are read as '?'.");
        }
        _warned = true;
        return '?';
    }

    private char? KnownCode(string written)
    {
        string states = string.Concat(
            written.Where(symbol => symbol != ',' && !char.IsWhiteSpace(symbol)).Distinct().Order()
        );
        if (states is [char only])
        {
            return only;
        }
        if (IsType("DNA") || IsType("RNA") || IsType("NUCLEOTIDE"))
        {
            int bases = states.Aggregate(0, (all, symbol) => all | Alphabets.Bases(symbol));
            return bases > 0 ? Alphabets.NucleotideCodes[bases] : null;
        }
        var pair = Array.Find(ProteinSets, set => set.States.Equals(states, StringComparison.OrdinalIgnoreCase));
        return pair.States is null || !IsType("PROTEIN") ? null
            : char.IsLower(states[0]) ? char.ToLowerInvariant(pair.Code)
            : pair.Code;
    }

    private bool IsOn(string key) =>
        file.Settings.TryGetValue(key, out string? value) && !value.Equals("no", StringComparison.OrdinalIgnoreCase);

    private bool IsType(string type) =>
        type.Equals(file.Settings.GetValueOrDefault("DATATYPE"), StringComparison.OrdinalIgnoreCase);

    private char? Symbol(string key) => file.Settings.GetValueOrDefault(key) is [char symbol] ? symbol : null;

    private int Number(string key) =>
        int.TryParse(file.Settings.GetValueOrDefault(key), out int number) && number > 0
            ? number
            : throw lines.Expected($"DIMENSIONS with {key} before the matrix");

    [GeneratedRegex(@"(?<symbol>\S)\s{0,9}=\s{0,9}(?:[({](?<states>[^(){}]*)[)}]|(?<states>\S))")]
    private static partial Regex Equate();
}
