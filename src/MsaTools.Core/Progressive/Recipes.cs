using MsaTools.Posteriors;

namespace MsaTools.Progressive;

/// <summary>The fitted weights, and how much of each stage a job of some size gets.</summary>
internal static class Recipes
{
    private static readonly Recipe Protein = new();

    private static readonly Recipe Nucleotide = new();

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
