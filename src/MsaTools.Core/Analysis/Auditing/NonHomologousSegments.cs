using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>Finds where a row is no more like the majority than chance, though the other rows agree there.</summary>
internal static class NonHomologousSegments
{
    /// <summary>
    /// The price of a change of state for one row. It rises with their number, as false alarms would.
    /// </summary>
    private const float ChangeNats = 7;

    /// <summary>
    /// How many residues must be stacked, as the nats of so many matches: at a row's end, to be mended and to be
    /// reported; and within a row, where related genes have variable loops.
    /// </summary>
    private const float AtEndNats = 10;
    private const float SureAtEndNats = 26;
    private const float WithinNats = 65;

    /// <summary>Where the other rows agree less than this, the stretch is a variable part of the family.</summary>
    private const float LeastAgreement = 0.85f;

    /// <summary>
    /// In a row that differs more than this elsewhere, a stretch between related ones has only diverged.
    /// </summary>
    private const float NearCopyIdentity = 0.94f;

    public static List<SuspectRange> Of(RowBatch batch, Work work)
    {
        float change = ChangeNats + QuickMath.Log((float)batch.Rows.Length);
        var stretches = work.Map(batch.Rows.Length, null, row =>
            ChanceStretches.Of(Pair(batch, row), batch.WithMajority(row), change)
        );
        if (stretches.All(own => own.Count == 0))
        {
            return [];
        }
        var (agreeing, voting) = Votes(batch, stretches);
        bool IsConserved(Interval places) =>
            agreeing[places.Start..places.End].Sum() >= LeastAgreement * voting[places.Start..places.End].Sum();

        return
        [
            .. from row in Numbers.Range(stretches.Length)
            from stretch in stretches[row]
            let isMost = IsMostOfRow(stretch, batch.Letters[row].Length)
            let isLong = stretch.Stacked > batch.Code.Residues(stretch.IsAtEnd ? AtEndNats : WithinNats)
            where isMost || (isLong && stretch.IsSure && (stretch.IsAtEnd || IsNearCopyElsewhere(batch, row, stretch)))
            where IsConserved(Facing(stretch))
            select new SuspectRange(FindingKind.Unrelated, batch.Rows[row], stretch.Second, stretch.Stacked)
            {
                IsSure =
                    (isMost || stretch.Stacked > batch.Code.Residues(SureAtEndNats))
                    && !IsSupported(batch, row, stretch.Second),
            },
        ];
    }

    /// <summary>
    /// Whether some other row is related to a stretch over half of its length, where the two stand now.
    /// </summary>
    private static bool IsSupported(RowBatch batch, int row, Interval residues) =>
        Numbers
            .Range(batch.Rows.Length)
            .Any(other =>
            {
                var pair = new LetterPair(batch.Letters[other], batch.Letters[row], batch.Code);
                var matches = other == row ? [] : batch.With(other, row, residues);
                return 2 * matches.Sum(run => run.Length) > residues.Length
                    && RelatedBlocks.Nats(pair, matches, MatchScores.Distant(batch.Code)) > ChangeNats;
            });

    private static bool IsNearCopyElsewhere(RowBatch batch, int row, ChanceStretch stretch)
    {
        var matches = batch.WithMajority(row);
        var all = Pair(batch, row).Count(matches);
        var within = Pair(batch, row).Count(RelatedBlocks.Within(matches, stretch.Second));
        return all.Same - within.Same >= NearCopyIdentity * (all.Known - within.Known);
    }

    private static LetterPair Pair(RowBatch batch, int row) => new(batch.Majority, batch.Letters[row], batch.Code);

    /// <summary>At a row's end, the majority may go on far beyond the stretch.</summary>
    private static Interval Facing(ChanceStretch stretch)
    {
        int length = Math.Min(stretch.First.Length, stretch.Second.Length);
        return stretch.Second.Start == 0
            ? stretch.First with
            {
                Start = stretch.First.End - length,
            }
            : stretch.First with
            {
                End = stretch.First.Start + length,
            };
    }

    /// <summary>A row that shares little but its primers does not belong, however it is aligned.</summary>
    private static bool IsMostOfRow(ChanceStretch stretch, int length) =>
        !stretch.IsAtEnd && 2 * Facing(stretch).Length > length;

    /// <summary>For each place of the majority, the rows that have its letter and those that have any.</summary>
    /// <remarks>The stretches in question have no vote.</remarks>
    [MethodImpl(Jit.Hot)]
    private static (int[] Agreeing, int[] Voting) Votes(RowBatch batch, List<ChanceStretch>[] stretches)
    {
        var agreeing = new int[batch.Majority.Length];
        var voting = new int[batch.Majority.Length];
        void Count(int row, List<Run> matches, int weight)
        {
            foreach (var run in matches)
            {
                var letters = batch.Letters[row].AsSpan(run.Second, run.Length);
                for (int step = 0, place = run.First; step < letters.Length; step++, place++)
                {
                    voting[place] += letters[step] == batch.Code.Unknown ? 0 : weight;
                    agreeing[place] += letters[step] == batch.Majority[place] ? weight : 0;
                }
            }
        }
        for (int row = 0; row < stretches.Length; row++)
        {
            var matches = batch.WithMajority(row);
            Count(row, matches, 1);
            stretches[row].ForEach(stretch => Count(row, RelatedBlocks.Within(matches, stretch.Second), -1));
        }
        return (agreeing, voting);
    }
}
