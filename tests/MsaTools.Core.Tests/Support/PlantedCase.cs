namespace MsaTools.Tests;

/// <summary>Sequences whose true alignment is known, with everything about them drawn from wide ranges.</summary>
/// <remarks>
/// The ranges end where the answer could no longer be told: blocks and overlaps are long enough to be seen, and the
/// copies of a repeated block differ more than the rows do.
/// </remarks>
internal sealed class PlantedCase
{
    private const int MostRows = 3000;
    private const string LongRepeat = "a long tandem repeat";

    /// <summary>The column of a residue that has no relative.</summary>
    private const int Own = -1;

    private readonly Random _random;
    private readonly string _letters;
    private readonly List<string> _traits = [];
    private readonly List<Residue>[] _rows;
    private readonly bool[] _isFlipped;

    /// <summary>The shortest block, and the shortest overlap of two pieces.</summary>
    private readonly int _shortest;
    private readonly bool _isCoding;

    public PlantedCase(int seed, int mostResidues)
    {
        _random = new Random(seed);
        _letters = _random.Pick(Seeded.Dna, Seeded.Dna, "ACGU", "AAACGTTT", Seeded.Protein, Seeded.Protein);
        _shortest = IsProtein ? 30 : 80;
        int length = (int)Spread(4 * _shortest, IsProtein ? 1500 : 20_000);
        int count = (int)Spread(2, Math.Clamp(mostResidues / length, 3, MostRows));
        double divergence = Spread(0.002, IsProtein ? 0.25 : 0.12);
        _traits.Add($"{count} x {length} {(IsProtein ? "protein" : _letters)}, divergence {divergence:F3}");

        _isCoding = _letters == Seeded.Dna && Chance(0.4);
        _traits.AddRange(_isCoding ? ["coding"] : []);
        var blocks = Blocks(length, divergence);
        _rows = [.. Descendants([.. blocks.SelectMany(block => block)], count, divergence, Spread(0.005, 0.1))];
        _isFlipped = new bool[count];
        Maybe(IsProtein || divergence > 0.01 ? 0 : 0.3, LongRepeat, () =>
            AddRepeat(blocks[^1][^1].Column + 1, divergence)
        );
        bool hasRepeat = _traits.Contains(LongRepeat);
        Maybe(0.4, "lost blocks", () => LoseBlocks(blocks));

        // Nothing tells where in a long repeat a piece or a slip belongs.
        Maybe(hasRepeat ? 0 : 0.4, "pieces", _random.Pick(CutPieces, CutChain));
        Maybe(IsProtein || hasRepeat ? 0 : 0.25, "read errors", AddErrors);
        Maybe(0.25, "foreign ends", AddForeignEnds);
        Maybe(0.2, "unknown runs", AddUnknownRuns);
        Maybe(IsProtein ? 0 : 0.15, "both strands", FlipSome);
        _random.Shuffle(_rows);
        Sequences = [.. _rows.Select(Spelled)];
    }

    public Sequence[] Sequences { get; }

    public ProgressiveOptions Options =>
        new() { Reorient = _isFlipped.Contains(true) ? Reorientation.Direction : Reorientation.None };

    public bool IsProtein => _letters == Seeded.Protein;

    private char Unknown => IsProtein ? 'X' : 'N';

    public override string ToString() => string.Join(", ", _traits);

    /// <summary>The share of the planted pairs of known residues that an alignment of these rows has.</summary>
    /// <remarks>A mirrored alignment is that of the reverse complements.</remarks>
    public double Q(Alignment alignment, bool isMirrored = false)
    {
        var planted = new Dictionary<int, long>();
        var found = new Dictionary<(int Planted, int Column, bool IsFlipped), long>();
        double all = 0;
        double kept = 0;
        foreach (var row in alignment.Rows.DistinctBy(row => row.Name))
        {
            int index = Array.FindIndex(Sequences, sequence => sequence.Name == row.Name);
            bool isFlipped = row.IsReversed ^ _isFlipped[index] ^ isMirrored;
            int[] columns = row.Gaps.Columns(row.Sequence.Length);
            foreach (var (residue, column) in _rows[index].Zip(isFlipped ? Enumerable.Reverse(columns) : columns))
            {
                if (residue.Column != Own && residue.Letter != Unknown)
                {
                    var key = (residue.Column, column, isFlipped);
                    all += (planted[residue.Column] = planted.GetValueOrDefault(residue.Column) + 1) - 1;
                    kept += (found[key] = found.GetValueOrDefault(key) + 1) - 1;
                }
            }
        }
        return all == 0 ? 1 : kept / all;
    }

    /// <summary>Whether a finding says of a stretch what is true: that no other row has it.</summary>
    public bool IsTrue(AlignmentFinding finding)
    {
        int index = Array.FindIndex(Sequences, sequence => sequence.Name == finding.Name);
        var others = _rows
            .Where((_, row) => row != index)
            .SelectMany(row => row)
            .Select(residue => residue.Column)
            .Where(column => column != Own)
            .ToHashSet();
        bool IsOwn(IEnumerable<Residue> row) =>
            2 * row.Take((finding.Start - 1)..finding.End).Count(residue => others.Contains(residue.Column))
            < finding.End - finding.Start;
        return finding.Kind == FindingKind.Unrelated
            && (IsOwn(_rows[index]) || (_isFlipped.Contains(true) && IsOwn(Enumerable.Reverse(_rows[index]))));
    }

    private Sequence Spelled(List<Residue> row, int index)
    {
        var sequence = new Sequence($"s{index}", string.Concat(row.Select(residue => residue.Letter)));
        return _isFlipped[index] ? sequence.Flipped() : sequence;
    }

    /// <summary>Each order of magnitude is as likely.</summary>
    private double Spread(double least, double most) => least * Math.Pow(most / least, _random.NextDouble());

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private void Maybe(double probability, string trait, Action change)
    {
        if (Chance(probability))
        {
            _traits.Add(trait);
            change();
        }
    }

    private List<Residue> Fresh(int length) =>
        [.. _random.Text(length, _letters).Select(letter => new Residue(letter, Own))];

    private List<Residue> Gene(int length) =>
        _isCoding
            ? [.. Genes.Codons(_random, (length + 2) / 3).Select(letter => new Residue(letter, Own))]
            : Fresh(length);

    private List<List<Residue>> Blocks(int length, double divergence)
    {
        int count = _random.Next(1, Math.Min(10, length / _shortest) + 1);
        var blocks = new List<List<Residue>>();
        bool repeats = count > 2 && Chance(0.3);
        _traits.AddRange(repeats ? ["repeated blocks"] : []);
        for (int column = 0; blocks.Count < count; )
        {
            var block =
                repeats && blocks.Count > 1 && Chance(0.6)
                    ? Changed(blocks[^1], Math.Min(0.7, 0.2 + (2 * divergence)), gaps: 0)
                    : Gene(_random.Next(_shortest, (2 * length / count) - _shortest + 1));
            blocks.Add(block.ConvertAll(residue => residue with { Column = column++ }));
        }
        return blocks;
    }

    /// <summary>A copy with substitutions, and with gaps at their own rate.</summary>
    private List<Residue> Changed(List<Residue> source, double substitutions, double gaps, double gapGoesOn = 0.6)
    {
        var copy = new List<Residue>(source.Count);
        for (int i = 0; i < source.Count; i++)
        {
            if (Chance(gaps))
            {
                int length = 1;
                while (Chance(gapGoesOn))
                {
                    length++;
                }
                if (Chance(0.5))
                {
                    i += length - 1;
                    continue;
                }
                copy.AddRange(Fresh(length));
            }
            copy.Add(Chance(substitutions) ? source[i] with { Letter = Fresh(1)[0].Letter } : source[i]);
        }
        return copy;
    }

    /// <summary>
    /// A copy of a gene, which gains and loses whole codons, and changes mostly at their third places.
    /// </summary>
    private List<Residue> Evolved(List<Residue> gene, double substitutions, double gaps) =>
        [
            .. gene.Chunk(3)
                .SelectMany(codon =>
                {
                    string changed = Genes.Changed(
                        _random,
                        string.Concat(codon.Select(residue => residue.Letter)),
                        substitutions
                    );
                    var kept = codon.Zip(changed, (residue, letter) => residue with { Letter = letter });
                    return !Chance(3 * gaps) ? kept
                        : Chance(0.5) ? []
                        : kept.Concat(Gene(3 * _random.Next(1, 4)));
                }),
        ];

    /// <summary>The leaves of a random tree of this height.</summary>
    private IEnumerable<List<Residue>> Descendants(List<Residue> node, int count, double height, double gapShare)
    {
        int left = _random.Next(1, count);
        foreach (int leaves in (int[])[left, count - left])
        {
            double branch = leaves == 1 ? height : height * _random.NextDouble() / 2;
            var child = _isCoding ? Evolved(node, branch, branch * gapShare) : Changed(node, branch, branch * gapShare);
            foreach (var leaf in leaves == 1 ? [child] : Descendants(child, leaves, height - branch, gapShare))
            {
                yield return leaf;
            }
        }
    }

    /// <summary>The first and the last block stay, so that any two rows share some.</summary>
    private void LoseBlocks(List<List<Residue>> blocks)
    {
        double rate = Spread(0.05, 0.4);
        foreach (var row in _rows)
        {
            foreach (var block in blocks.Skip(1).SkipLast(1).Where(_ => Chance(rate)))
            {
                row.RemoveAll(residue => residue.Column >= block[0].Column && residue.Column <= block[^1].Column);
            }
        }
    }

    /// <summary>It has no gaps, as nothing would tell which of its copies they took.</summary>
    private void AddRepeat(int column, double divergence)
    {
        string unit = _random.Text(3 * _random.Next(1, 4), _letters);
        string text =
            string.Concat(Enumerable.Repeat(unit, _random.Next(300, 4500) / unit.Length))
            + _random.Text(_shortest, _letters);
        List<Residue> repeat = [.. text.Select((letter, place) => new Residue(letter, column + place))];
        Array.ForEach(_rows, row => row.AddRange(Changed(repeat, divergence, gaps: 0)));
    }

    private void CutPieces()
    {
        double share = _random.NextDouble();
        foreach (int index in Enumerable.Range(1, _rows.Length - 1).Where(_ => Chance(share)))
        {
            var row = _rows[index];
            int length = Math.Min(row.Count, (int)Spread(_shortest, row.Count));
            _rows[index] = row.GetRange(_random.Next(row.Count - length + 1), length);
        }
    }

    /// <summary>No row stays whole, and each overlaps the next.</summary>
    private void CutChain()
    {
        _traits.Add("in a chain");
        double step = 1.0 / _rows.Length;
        double reach = step * Spread(1.4, 8);
        for (int index = 0; index < _rows.Length; index++)
        {
            var row = _rows[index];
            int length = Math.Min(row.Count, (int)Math.Max(reach * row.Count, (step * row.Count) + (2 * _shortest)));
            _rows[index] = row.GetRange((row.Count - length) * index / (_rows.Length - 1), length);
        }
    }

    private void AddErrors()
    {
        // Among a few reads, nothing tells where many errors stand.
        double rate = Spread(0.005, _rows.Length < 5 ? 0.05 : 0.12);
        _traits.Add($"at {rate:F3}");
        for (int index = 0; index < _rows.Length; index++)
        {
            _rows[index] = Changed(_rows[index], rate / 2, rate / 2, gapGoesOn: 0.1);
        }
    }

    /// <summary>Some rows get residues of their own or, if they are reads, an adapter or a poly-A tail.</summary>
    private void AddForeignEnds()
    {
        double share = Spread(0.1, 1);
        int length = _random.Next(_shortest / 5, _shortest / 2);
        var (head, tail) = (Fresh(length), Fresh(length));
        var polyA = Enumerable.Repeat(new Residue('A', Own), length).ToList();
        foreach (var row in _rows.Where(_ => Chance(share)))
        {
            bool isHead = Chance(0.5);
            var own = Fresh((int)Spread(10, 4 * _shortest));
            var foreign = IsProtein ? own : _random.Pick(own, isHead ? head : tail, isHead ? head : polyA);
            row.InsertRange(isHead ? 0 : row.Count, foreign);
        }
    }

    private void AddUnknownRuns()
    {
        foreach (var row in _rows.Where(row => row.Count > 4 * _shortest && Chance(0.3)))
        {
            int length = (int)Spread(1, row.Count / 8.0);
            int start = _random.Next(row.Count - length);
            for (int i = start; i < start + length; i++)
            {
                row[i] = row[i] with { Letter = Unknown };
            }
        }
    }

    private void FlipSome()
    {
        for (int index = 0; index < _isFlipped.Length; index++)
        {
            _isFlipped[index] = Chance(0.4);
        }
    }

    private readonly record struct Residue(char Letter, int Column);
}
