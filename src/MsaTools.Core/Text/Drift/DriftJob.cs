using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Gathers texts, files and objects, and compares them with each other, a reference or a folder.</summary>
/// <param name="options">How to compare. Its reference is not read; the method that compares is given one.</param>
/// <param name="read">Gives a file's text.</param>
/// <param name="refuse">Told of each input that cannot be read as it should, and of its path if it has one.</param>
/// <param name="work">For stopping and messages.</param>
internal sealed class DriftJob(
    DriftOptions options,
    Func<string, string> read,
    Action<Exception, string?> refuse,
    Work work
)
{
    private readonly List<DriftPiece> _pieces = [];
    private readonly List<string> _files = [];
    private readonly List<TextDrift> _unread = [];
    private readonly HashSet<string> _keysFound = [];
    private bool _hasCompared;

    public bool IsEmpty => _pieces.Count == 0;

    /// <summary>A field of the key that no compared record has.</summary>
    public string? LostKey => _hasCompared ? options.Key.Except(_keysFound).FirstOrDefault() : null;

    /// <summary>The paths of the files that a folder stands for.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        FolderDrift.FilesIn(folder).Select(file => Path.Join(folder, file));

    public void Add(DriftPiece piece) => _pieces.Add(piece);

    /// <summary>A file that cannot be read gets a row as well as an error, so that no test passes without it.</summary>
    public void AddFile(string name, string path, string? role)
    {
        _files.Add(path);
        try
        {
            Add(new DriftPiece(name, role) { Text = read(path) });
        }
        catch (Exception error) when (error is MsaException or IOException or UnauthorizedAccessException)
        {
            _unread.Add(DriftRows.Unlike(name, $"It cannot be read. {error.Message}", 1));
            throw;
        }
    }

    /// <summary>Whether an input has this name, or this part of its path sets it apart.</summary>
    public bool HasInput(string name) => Named(name, DriftPiece.Inputs(_pieces), out _).Count > 0;

    public List<TextDrift> Compare() => Compare(DriftPiece.Inputs(_pieces), null);

    public List<TextDrift> CompareWith(DriftPiece reference) =>
        Compare(DriftPiece.Inputs(_pieces), DriftPiece.InputOf(reference.Name, [reference]));

    /// <param name="name">That of an input, a part of its path, or a file.</param>
    /// <param name="path">The file of that name, if there is one.</param>
    public List<TextDrift> CompareWith(string name, string? path)
    {
        var inputs = DriftPiece.Inputs(_pieces);
        return Compare(inputs, Reference(name, path, inputs));
    }

    /// <param name="folders">Compared beside the files that were added.</param>
    /// <param name="reference">The folder that is right, or null for the majority.</param>
    public List<TextDrift> CompareFolders(List<string> folders, string? reference) =>
        DriftPiece.Inputs(_pieces).Count + _unread.Count > _files.Count || _files.Count + folders.Count == 0
            ? throw new MsaException(
                MsaError.InvalidInput,
                "A folder as -Reference is compared with folders or files. Give some, and nothing else.",
                reference
            )
            : [.. _unread, .. new FolderDrift(read, Find, refuse).Find(folders, _files, reference)];

    private static List<DriftInput> Named(string name, List<DriftInput> inputs, out string[] shortNames)
    {
        string[] names = shortNames =
            inputs.Count == 0 ? [] : FileNames.Distinguishing(inputs.ConvertAll(input => input.Name));
        return
        [
            .. inputs.Where(
                (input, place) =>
                    names[place].Equals(name, StringComparison.OrdinalIgnoreCase)
                    || input.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            ),
        ];
    }

    private DriftInput Reference(string name, string? path, List<DriftInput> inputs)
    {
        if (inputs.Find(input => input.Name == name || input.Name == path) is { } input)
        {
            return input;
        }
        if (path is not null)
        {
            return new DriftInput(path) { Text = read(path) };
        }
        return Named(name, inputs, out string[] names) switch
        {
            [var only] => only,
            [] => throw new MsaException(
                MsaError.NameNotFound,
                $"-Reference {Names.Quote(name)} is no file and none of the inputs.{Spelling.Suggestion(name, names)}",
                name
            ),
            _ => throw new MsaException(
                MsaError.AmbiguousName,
                $"More than one input is named {Names.Quote(name)}. Give -Reference a whole path.",
                name
            ),
        };
    }

    private List<TextDrift> Compare(List<DriftInput> inputs, DriftInput? reference)
    {
        WarnIfNothingIsCompared(inputs, reference);
        return [.. _unread, .. Find(inputs.Where(input => input != reference), reference)];
    }

    /// <summary>No finding would otherwise pass for no drift.</summary>
    private void WarnIfNothingIsCompared(List<DriftInput> inputs, DriftInput? reference)
    {
        static bool IsBlank(ConfigNode node) =>
            node.Kind == NodeKind.Null || (node.IsContainer && node.Children.All(IsBlank));
        if (inputs.Count > 1 && inputs.TrueForAll(input => input.Root is { } root && IsBlank(root)))
        {
            work.Warn(
                MsaWarning.NotCompared,
                "Every value is $null, so nothing is compared. Check the properties' names."
            );
        }
        else if (
            inputs.Count > 0
            && inputs
                .Append(reference ?? inputs[0])
                .All(input => input.Text is { } text && string.IsNullOrWhiteSpace(text))
        )
        {
            work.Warn(MsaWarning.NotCompared, "Every input is empty, so nothing is compared.");
        }
        else if (
            reference is null
            && _files.Count == inputs.Count
            && inputs.Count > 1
            && _files.Distinct().Count() == 1
        )
        {
            work.Warn(MsaWarning.NotCompared, "Every input is the same file, so nothing is compared.");
        }
    }

    private List<TextDrift> Find(IEnumerable<DriftInput> inputs, DriftInput? reference)
    {
        var finder = new DriftFinder(inputs, reference, options, work);
        var rows = finder.Find(error => refuse(error, null));
        _keysFound.UnionWith(finder.KeysFound);
        _hasCompared = true;
        return rows;
    }
}
