using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>Finds the words, such as a host's name, that each of several logs has in nearly all its lines.</summary>
/// <remarks>No one log can show that such a word is a value. It shows when the next has another in its place.</remarks>
internal static class OwnNames
{
    private const int FewestShapes = 5;
    private const int MostShapes = 40;
    private const double NearlyAll = 0.9;

    /// <param name="logs">The shapes of each.</param>
    public static HashSet<string> Of(IEnumerable<LineShape[]> logs)
    {
        var scratch = new List<Token>();
        IEnumerable<string> Words(LineShape shape)
        {
            var line = new ParsedLine(shape, scratch);
            return Numbers
                .Range(line.Count)
                .Where(place => line.Is(place, LogRole.Word) && !LogWords.IsState(line.Text(place)))
                .Select(place => line.Text(place).ToString())
                .Distinct();
        }
        HashSet<string> Ubiquitous(LineShape[] shapes) =>
            [
                .. shapes
                    .SelectMany(Words)
                    .GroupBy(word => word)
                    .Where(same => same.Count() >= NearlyAll * shapes.Length)
                    .Select(same => same.Key),
            ];
        LineShape[][] samples =
        [
            .. logs.Where(shapes => shapes.Length >= FewestShapes).Select(shapes => Numbers.Spaced(shapes, MostShapes)),
        ];
        var steady = Array.ConvertAll(samples, Ubiquitous);
        var held = Array.ConvertAll(samples, shapes => shapes.SelectMany(Words).ToHashSet());
        var names = new HashSet<string>();
        for (int log = 1; log < samples.Length; log++)
        {
            string[] own = [.. steady[log].Except(held[log - 1])];
            string[] before = [.. steady[log - 1].Except(held[log])];
            names.UnionWith(own.Length == 1 || before.Length == 1 ? [.. own.Take(2), .. before.Take(2)] : []);
        }
        return names;
    }
}
