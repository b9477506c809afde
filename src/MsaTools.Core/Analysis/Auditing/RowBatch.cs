using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>As many rows of an alignment as are audited together, with the sequence that most of them spell.</summary>
internal sealed class RowBatch
{
    /// <summary>They bound the memory of an audit, however large the alignment is.</summary>
    private const int MostRows = 2000;
    private const int MostResidues = 1 << 23;

    private readonly List<Run> _majorityStretches;

    /// <param name="alignment">The alignment.</param>
    /// <param name="rows">The indexes of some rows, none of them empty. The earlier one wins a tied vote.</param>
    /// <param name="code">Their letters.</param>
    public RowBatch(Alignment alignment, int[] rows, LetterCode code)
    {
        Rows = rows;
        Code = code;
        Width = alignment.Length;
        Letters = Array.ConvertAll(rows, row => code.Spell(alignment.Rows[row].Sequence));
        Stretches = Array.ConvertAll(rows, row => Runs.Of(alignment.Rows[row]));
        var vote = new MajorityVote(Width, code);
        Novel = [.. Letters.Zip(Stretches, vote.Add)];
        (Majority, _majorityStretches) = vote.Result();
    }

    public int[] Rows { get; }

    public LetterCode Code { get; }

    public int Width { get; }

    public byte[][] Letters { get; }

    /// <summary>Each row's gap-free stretches, with the columns as the first side.</summary>
    public List<Run>[] Stretches { get; }

    /// <summary>Where each row may differ from all before it in the same columns.</summary>
    public List<Interval>[] Novel { get; }

    /// <summary>The commonest letter of each column that most of the rows which reach it fill.</summary>
    public byte[] Majority { get; }

    /// <summary>The rows of each batch. One of the longest leads all of them, as a reference would.</summary>
    public static List<int[]> Split(Alignment alignment)
    {
        int Length(int row) => alignment.Rows[row].Sequence.Length;
        int[] rows = [.. Numbers.Range(alignment.Count).Where(row => Length(row) > 0)];
        if (rows.Length < 2)
        {
            return [];
        }
        int longest = rows.Max(Length);
        var isPiece = rows.ToLookup(row => Length(row) < Aligners.Planning.Planner.PieceShare * longest);
        rows = [.. isPiece[false], .. isPiece[true]];
        long residues = rows.Sum(row => (long)Length(row));
        int count = (int)Math.Min(rows.Length - 1, 1 + Math.Max(rows.Length / MostRows, residues / MostResidues));
        return
        [
            .. rows.Skip(1).Chunk(Numbers.DivideUp(rows.Length - 1, count)).Select(own => (int[])[rows[0], .. own]),
        ];
    }

    /// <summary>How a row aligns with the majority, which is the first side.</summary>
    public List<Run> WithMajority(int row) => Runs.Shared(_majorityStretches, Stretches[row]);

    /// <summary>How a stretch of a row aligns with another row, which is the first side.</summary>
    public List<Run> With(int other, int row, Interval residues) =>
        Runs.Shared(Stretches[other], RelatedBlocks.Within(Stretches[row], residues));
}
