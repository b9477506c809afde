using MsaTools.Posteriors;

namespace MsaTools.Progressive;

/// <summary>The fitted weights, and how much of each stage a job of some size gets.</summary>
internal static class Recipes
{
    private static readonly HmmParameters Residues = new() { Near = 0.03f, Far = 0.19f, Shift = 0.033f, ShortOpen = 3.64f, ShortExtend = 0.427f, LongOpen = 9.86f, LongExtend = 0.031f, Buried = 0.372f };
    private static readonly HmmParameters Bases = new() { Near = 0.714f, Far = 0.348f, Shift = 0.35f, ShortOpen = 4.23f, ShortExtend = 0.434f, LongOpen = 6.14f, LongExtend = 0.0619f, EndOpen = 3.12f, EndExtend = 0.0351f, Cross = 0.77f };
    private static readonly Recipe Protein = new() { Joins = Residues, Pairs = Residues, Extended = Residues, Nearest = 0.9f };
    private static readonly Recipe Nucleotide = new() { Joins = Bases, Pairs = Bases, Extended = Bases, Refinements = 3 };

    public static bool FitsProbabilities(ushort[][] codes) =>
        codes.Select(own => own.Length + 8L).OrderDescending().Take(2).ToArray() is not [long longest, long next] || (longest < SparsePosterior.MostColumns / 2 && longest * next <= PairHmm.MostCells);

    public static Recipe For(AlignmentStrategy strategy, JoinSetting setting, ushort[][] codes, int? iterations)
    {
        var recipe = setting.Alphabet.IsNucleotide() ? Nucleotide : Protein;
        bool byProbability = setting.IsFitted && setting.Constraints is null && FitsProbabilities(codes);
        recipe = strategy == AlignmentStrategy.Fast ? recipe with { Units = byProbability ? 8 : 1 } : recipe;
        return iterations is not { } most ? recipe : recipe with { Retrees = Math.Min(recipe.Retrees, most), Refinements = most };
    }
}
