using System.Text;

namespace MsaTools.Model.Scoring;

/// <summary>A square table of values for pairs of symbols. The earlier sequence picks the row.</summary>
internal sealed class SubstitutionMatrix
{
    /// <summary>Built-in names with their usual gap penalties, which are BLAST's where it has the matrix.</summary>
    public static readonly IReadOnlyList<(string Name, int GapOpen, int GapExtend)> BuiltIn =
    [
        ("BLOSUM45", 15, 2),
        ("BLOSUM50", 13, 2),
        ("BLOSUM62", 11, 1),
        ("BLOSUM80", 10, 1),
        ("BLOSUM90", 10, 1),
        ("PAM30", 9, 1),
        ("PAM70", 10, 1),
        ("PAM120", 16, 4),
        ("PAM250", 14, 2),
        ("NUC.4.4", 12, 4),
    ];

    private readonly double[] _values;
    private readonly bool _isNucleotide;

    private SubstitutionMatrix(string name, int[] letters, double[] values)
    {
        Name = name;
        Letters = letters;
        _values = values;
        _isNucleotide =
            "ACG".All(letter => Has(letter))
            && letters.All(letter => Alphabets.Bases(letter) != 0 || letter is 'X' or '*');
    }

    public string Name { get; }

    public int[] Letters { get; }

    public IEnumerable<double> Values => _values;

    public bool IsNucleotide => _isNucleotide;

    /// <summary>The gap penalties that apply when none are given.</summary>
    public (int Open, int Extend) UsualGaps { get; private set; } = (0, 1);

    public double this[int row, int column] => _values[(row * Letters.Length) + column];

    public static SubstitutionMatrix? Named(string name)
    {
        var known = BuiltIn.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (known.Name is null)
        {
            return null;
        }
        var matrix = Embedded(known.Name);
        matrix.UsualGaps = (known.GapOpen, known.GapExtend);
        return matrix;
    }

    public static SubstitutionMatrix Embedded(string name)
    {
        using var reader = new StreamReader(
            typeof(SubstitutionMatrix).Assembly.GetManifestResourceStream(name + ".txt")!
        );
        return Parse(name, reader.ReadToEnd().Split('\n'));
    }

    public static MsaException Unknown(string name) =>
        new(
            MsaError.UnknownMatrix,
            $"{Names.Quote(name)} is neither a file nor a built-in matrix "
                + $"({string.Join(", ", BuiltIn.Select(entry => entry.Name))}).",
            name
        );

    /// <summary>Reads NCBI's format: # comments, a line of symbols, then a labelled row for each symbol.</summary>
    public static SubstitutionMatrix Parse(string name, IEnumerable<string> lines)
    {
        string[]? header = null;
        var entries = new List<(int, int, double)>();
        var rows = new HashSet<string>();
        int number = 0;
        foreach (string line in lines)
        {
            number++;
            string[] fields = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length == 0 || fields[0][0] == '#')
            {
                continue;
            }
            if (header is null)
            {
                header =
                    fields.Distinct().Count() == fields.Length && fields.All(field => Symbol(field) >= 0)
                        ? fields
                        : throw Bad("expected a header of distinct single symbols");
                continue;
            }
            if (!header.Contains(fields[0]) || !rows.Add(fields[0]) || fields.Length != header.Length + 1)
            {
                throw Bad($"expected a new symbol from the header and {header.Length} values");
            }
            entries.AddRange(
                header.Select(
                    (column, i) =>
                        (
                            Symbol(fields[0]),
                            Symbol(column),
                            Numbers.TryParse(fields[i + 1], out double value)
                                ? value
                                : throw Bad($"expected a number, not {Names.Quote(fields[i + 1])}")
                        )
                )
            );
        }
        return rows.Count == header?.Length
            ? FromEntries(name, entries)
            : throw Bad("expected a row for each symbol of the header");

        MsaException Bad(string problem) => Malformed(name, $"line {number}: {problem}");
    }

    /// <summary>An entry given one way round serves both.</summary>
    public static SubstitutionMatrix FromEntries(
        string name,
        IReadOnlyList<(int Row, int Column, double Value)> entries
    )
    {
        int[] letters = [.. entries.SelectMany(entry => new[] { entry.Row, entry.Column }).Distinct()];
        var given = new Dictionary<(int, int), double>();
        foreach (var (row, column, value) in entries)
        {
            given[(row, column)] = value;
        }
        double Value(int row, int column) =>
            given.TryGetValue((row, column), out double value) || given.TryGetValue((column, row), out value)
                ? value
                : throw Malformed(
                    name,
                    $"it has no value for {Names.Quote(Symbols.Text(row))} against {Names.Quote(Symbols.Text(column))}"
                );
        return letters.Length > 0
            ? new SubstitutionMatrix(
                name,
                letters,
                [.. letters.SelectMany(row => letters.Select(column => Value(row, column)))]
            )
            : throw Malformed(name, "it is empty");
    }

    public static MsaException Malformed(string name, string problem) =>
        new(MsaError.MalformedMatrix, $"The matrix {Names.Quote(name)} is malformed: {problem}.", name);

    /// <summary>
    /// The row for a symbol, or −1. T and U are one base, and a letter that is missing falls to N or X.
    /// </summary>
    public int IndexOf(int symbol, bool caseSensitive)
    {
        int Find(int letter) =>
            caseSensitive
                ? Array.IndexOf(Letters, letter)
                : Array.FindIndex(Letters, own => Symbols.Upper(own) == Symbols.Upper(letter));
        int index = Find(symbol);
        if (index < 0 && _isNucleotide && (symbol | 0x20) is 't' or 'u')
        {
            index = Find(symbol ^ 'T' ^ 'U');
        }
        return
            index < 0
            && symbol < 128
            && (char.IsAsciiLetter((char)symbol) || symbol is '*' or '?' or Symbols.Frameshift)
            ? Find(_isNucleotide && Has('N') ? 'N' : 'X')
            : index;
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString()
    {
        static string Label(int letter) => letter is <= ' ' or '#' or > '~' ? $"U+{letter:X4}" : Symbols.Text(letter);
        var text = new StringBuilder().AppendJoin(' ', Letters.Select(Label));
        for (int row = 0; row < Letters.Length; row++)
        {
            text.Append('\n')
                .Append(Label(Letters[row]))
                .Append(' ')
                .AppendJoin(' ', _values.Skip(row * Letters.Length).Take(Letters.Length).Select(Numbers.Text));
        }
        return text.ToString();
    }

    private static int Symbol(string field) =>
        Symbols.Of(field) is [int symbol] ? symbol
        : field.StartsWith("U+", StringComparison.Ordinal)
        && int.TryParse(field.AsSpan(2), System.Globalization.NumberStyles.HexNumber, null, out int code)
        && code <= 0x10FFFF
            ? code
        : -1;

    private bool Has(int letter) => Letters.Any(own => Symbols.Upper(own) == letter);
}
