using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace MsaTools.IO.Formats;

/// <summary>
/// Writes UTF-8 beside the target, and replaces the target only on <see cref="Commit"/>. A name ending in .gz is
/// packed.
/// </summary>
internal sealed partial class OutputFile : IDisposable
{
    private readonly string _target;
    private readonly string _draft;
    private readonly bool _overwrite;
    private readonly FileStream _file;

    /// <param name="path">The target.</param>
    /// <param name="overwrite">Whether a file that exists may be replaced.</param>
    /// <param name="force">Whether a read-only file may be, and a missing folder is made.</param>
    /// <param name="append">Whether the new file starts with all that the old one holds.</param>
    public OutputFile(string path, bool overwrite, bool force = false, bool append = false)
    {
        RefuseDevice(path);
        if (OperatingSystem.IsWindows() && ReservedOnWindows(path) is { } symbol)
        {
            throw new MsaException(
                MsaError.FileAccess,
                $"{path} cannot be written: Windows allows no {Names.Quote($"{symbol}")} in a name. "
                    + "Replace it in -Path.",
                path
            );
        }
        var existing = new FileInfo(path);
        if (force)
        {
            existing.Directory?.Create();
        }
        if (existing.Exists && !overwrite)
        {
            throw new MsaException(
                MsaError.FileExists,
                $"{path} exists. Choose another name, or leave out -NoClobber.",
                path
            );
        }
        string? obstacle =
            Directory.Exists(path) ? "it is a folder"
            : existing.Directory?.Exists != true ? "its folder does not exist, and -Force was not given"
            : existing.Exists && existing.IsReadOnly && !force ? "it is read-only, and -Force was not given"
            : null;
        if (obstacle is not null)
        {
            throw new MsaException(MsaError.FileAccess, $"{path} cannot be written: {obstacle}.", path);
        }
        _target = existing.LinkTarget is null ? path : existing.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        _draft = Path.Combine(Path.GetDirectoryName(_target)!, $".{Path.GetRandomFileName()}.tmp");
        _overwrite = overwrite;
        RefuseDevice(_target);
        _file = DraftStream.Open(_draft, FileMode.CreateNew, path);
        if (File.Exists(_target) && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(_target));
        }
        bool isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        if (append && File.Exists(_target))
        {
            CopyOld(isPacked);
        }
        Stream bytes = isPacked ? new GZipStream(_file, CompressionLevel.Optimal) : _file;
        Text = new StreamWriter(bytes, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
    }

    public TextWriter Text { get; }

    /// <summary>Whether the text goes on from something that the file held.</summary>
    public bool Continues { get; private set; }

    /// <summary>Whether a file is one that is being written, or that a killed process left behind.</summary>
    public static bool IsDraft(string path) => DraftName().IsMatch(Path.GetFileName(path));

    /// <summary>
    /// Whether a path names a device. Windows keeps names such as NUL and CON in every folder, and with any ending.
    /// </summary>
    public static bool IsDevice(string path, bool onWindows) =>
        onWindows
            ? WindowsDevice().IsMatch(path)
            : path.StartsWith("/dev/", StringComparison.Ordinal)
                && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>
    /// A character that Windows refuses. After a colon, the text would go into a hidden stream of a file.
    /// </summary>
    public static char? ReservedOnWindows(string path)
    {
        string names = path is ['\\', '\\', '?', '\\', .. var plain] ? plain : path;
        names = names is [_, ':', .. var rest] ? rest : names;
        return names
            .Select(symbol => (char?)symbol)
            .FirstOrDefault(symbol => symbol is < ' ' or '<' or '>' or ':' or '"' or '|' or '?' or '*');
    }

    public void Commit()
    {
        Text.Dispose();
        try
        {
            MoveIntoPlace();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new MsaException(
                MsaError.FileAccess,
                $"{_target} cannot be replaced, and is left as it was. Is it open in another program? {error.Message}",
                _target
            );
        }
    }

    private void MoveIntoPlace()
    {
        if (OperatingSystem.IsWindows() && _overwrite && File.Exists(_target))
        {
            ReplaceOnWindows();
            return;
        }
        File.Move(_draft, _target, _overwrite);
    }

    public void Dispose()
    {
        _file.Dispose();
        File.Delete(_draft);
    }

    [GeneratedRegex(@"^\.[a-z0-5]{8}\.[a-z0-5]{3}\.tmp$")]
    private static partial Regex DraftName();

    [GeneratedRegex(
        @"^\\\\\.\\|(^|[\\/])(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *([.:][^\\/]*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WindowsDevice();

    private static void RefuseDevice(string path)
    {
        if (IsDevice(path, OperatingSystem.IsWindows()))
        {
            throw new MsaException(
                MsaError.FileAccess,
                $"{path} is a device, which would be replaced. Write to a file.",
                path
            );
        }
    }

    /// <summary>
    /// A move would give the file the folder's permissions; replacing keeps its own. A read-only file cannot be
    /// replaced.
    /// </summary>
    private void ReplaceOnWindows()
    {
        var attributes = File.GetAttributes(_target);
        File.SetAttributes(_target, attributes & ~FileAttributes.ReadOnly);
        try
        {
            // Replacing a file that is held open may fail half way, and leave a temporary one behind.
            File.Open(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
            File.Replace(_draft, _target, destinationBackupFileName: null);
        }
        finally
        {
            if (attributes.HasFlag(FileAttributes.ReadOnly) && File.Exists(_target))
            {
                File.SetAttributes(_target, attributes);
            }
        }
    }

    /// <summary>
    /// Copies the old bytes as they are; packed data may be followed by more. A last line gets its line end.
    /// </summary>
    private void CopyOld(bool isPacked)
    {
        using var old = File.OpenRead(_target);
        Continues = old.Length > 0;
        int first = old.ReadByte();
        int second = old.ReadByte();
        bool isGzip = (first, second) is (0x1F, 0x8B);
        if (Continues && (isGzip != isPacked || (first, second) is (0xFF, 0xFE) or (0xFE, 0xFF) or (0, _) or (_, 0)))
        {
            Dispose();
            throw new MsaException(
                MsaError.FileAccess,
                $"{_target} is not {(isPacked ? "gzip" : "plain UTF-8")}, so nothing can be added to it. "
                    + "Write to a new file.",
                _target
            );
        }
        old.Position = 0;
        old.CopyTo(_file);
        old.Position = Math.Max(0, old.Length - 1);
        if (Continues && !isPacked && old.ReadByte() != '\n')
        {
            _file.Write("\n"u8);
        }
    }
}
