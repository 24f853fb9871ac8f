# The Windows twin of current-product: prints the folder of the product that matches the sources,
# building it if there is none yet. It needs Maven 3.9 or later.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
$root = (Get-Location).Path

$files = Get-ChildItem -Recurse -File .mvn, bundles, features, releng\product, samples |
  Where-Object { $_.FullName.Substring($root.Length) -notmatch '\\(target|licences|META-INF\\resources)\\|\.jar$|\\\.[^m]|pom\.tycho$' }
$listing = @($files) + (Get-Item pom.xml, releng\platform.target) |
  ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" }
$bytes = [IO.MemoryStream]::new([Text.Encoding]::UTF8.GetBytes($listing -join "`n"))
$product = "$root\.build\product-" + (Get-FileHash -InputStream $bytes).Hash.Substring(0, 10)

if (-not (Test-Path -LiteralPath $product)) {
  $lock = [Threading.Mutex]::new($false, 'Nestwork build')
  try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] { <# its owner crashed; it is ours now #> }
  if (-not (Test-Path -LiteralPath $product)) {
    New-Item -Force -ItemType Directory .build | Out-Null
    [Console]::Error.WriteLine("Building Nestwork. The log is $root\.build\build.log")
    cmd /c 'mvn -B clean package -DskipTests > .build\build.log 2>&1'
    if ($LASTEXITCODE -ne 0) {
      [Console]::Error.WriteLine('nestwork: The build failed. It needs a JDK 17 and Maven 3.9 or later; see the log.')
      exit 1
    }
    Move-Item releng\product\target\nestwork $product
    Get-ChildItem .build\product-* | Sort-Object CreationTime -Descending | Select-Object -Skip 3 |
      Remove-Item -Recurse -Force -ErrorAction SilentlyContinue
  }
  $lock.ReleaseMutex()
}
$product
