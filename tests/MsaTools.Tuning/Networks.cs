using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;

namespace MsaTools.Tuning;

/// <summary>For each fold, a context network that never saw it. They are kept in a folder between runs.</summary>
internal sealed class Networks(string data, string folder)
{
    private const int LessonCount = 40_000;

    private readonly Lazy<ContextNetwork[]> _unseen = new(() =>
    {
        if (!File.Exists(PathOf(folder, 0)))
        {
            Train(data, folder, Numbers.Range(Folds.Count));
        }
        return
        [
            .. Numbers.Range(Folds.Count).Select(fold => ContextNetwork.Parse(File.ReadAllText(PathOf(folder, fold)))),
        ];
    });

    /// <summary>Trains one network without each of some folds. The fold after the last leaves nothing out.</summary>
    public static void Train(string data, string folder, int[] folds)
    {
        Console.Error.WriteLine($"Training networks into {folder}, which takes some minutes.");
        Directory.CreateDirectory(folder);

        // Its families are those of balifam1000 again.
        var lessons = Lessons.Of([.. Folds.Load(data).Where(family => family.Benchmark != "balifam10000")]);
        new Work().For(folds.Length, null, index =>
        {
            var isLeftOut = lessons.ToLookup(family => family.Fold == folds[index]);
            var network = new Trainer([.. isLeftOut[false]], [.. isLeftOut[true]]).Train(LessonCount);
            File.WriteAllLines(PathOf(folder, folds[index]), Trainer.Lines(network));
        });
    }

    /// <summary>The parameters with the family's own network in place of the module's, which has seen it.</summary>
    public AlignerParameters For(Family family, AlignerParameters fitted) =>
        fitted.Network is null ? fitted : fitted with { Network = _unseen.Value[family.Fold] };

    private static string PathOf(string folder, int fold) =>
        Path.Combine(folder, fold < Folds.Count ? $"without-{fold}.txt" : "ContextWeights.txt");
}
